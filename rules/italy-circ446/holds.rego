# METADATA
# description: The compartments for which the equivalence is claimed, and those for which it holds.
package italy_circ446.holds

import data.italy_circ446.conditions
import data.italy_circ446.flag
import data.italy_circ446.scope
import data.lib.finding

in_force if scope.applicability.applies

# Annex 3 and 4, by the compartment's number.
specific_permeability[hold.compartment] := hold.flooded_volume / hold.volume if {
	in_force
	some hold in input.subdivision.long_holds
}

claimed := object.keys(specific_permeability)

granted contains ordinal if {
	flag.accepts
	some ordinal in claimed
	within := [hold | some hold in input.subdivision.long_holds; hold.compartment == ordinal]
	finding.all_pass([found | some hold in within; some found in conditions.of(hold)])
}

default includes(_, _) := false

includes(ordinals, stretch) if count({compartment.ordinal | some compartment in stretch} & ordinals) > 0

replacement := {"reason": "Italy's equivalence stands in for it"}
