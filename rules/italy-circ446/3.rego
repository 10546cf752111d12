# METADATA
# title: Specific permeability
# description: >-
#   It is the largest volume that a standard damage floods in the compartment, mirrored to the undamaged side,
#   over the volume of the compartment.
# custom:
#   id: italy-circ446/3
#   citation: SLS.14/Circ.446, annex 3 and 4
#   from: "2012-02-22"
#   basis: read
#   interpretations:
#   - >-
#     Both volumes are moulded, and measured under the margin line.
package italy_circ446.permeability

import data.italy_circ446.holds
import data.lib.finding
import data.lib.quantity

named := quantity.new("specific_permeability", "specific permeability", "")

findings := [finding.computed({"id": hold.space}, named, holds.specific_permeability[hold.compartment], note) |
	some hold in input.subdivision.long_holds
	note := $"with {concat("+", hold.flooded)} and their mirror image flooded"
]

workings(subject) := [step |
	some hold in input.subdivision.long_holds
	hold.space == subject.id
	some step in [
		finding.step("flooded volume", "the largest standard damage, and its mirror image", hold.flooded_volume, "m³"),
		finding.step("volume of the compartment", "under the margin line", hold.volume, "m³"),
	]
]
