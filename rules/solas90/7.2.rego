# METADATA
# title: Permissible length of compartments
# description: >-
#   A compartment may not be longer than the factor of subdivision times the floodable length at its centre (6.2),
#   unless with each neighbour it is within both the floodable length and twice the permissible length.
# custom:
#   id: solas90/7.2
#   citation: SOLAS II-1/6.2.1 and 7.2
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The forepeak has a factor of 1.
#   - >-
#     At the ends of the ship the curve is continued: the flooding may reach past the hull.
#   - >-
#     A factor under 0.40 is held to in machinery spaces too; the relief of 6.4.2 needs a recorded decision.
package solas90.permissible_length

import data.italy_circ446.holds
import data.lib.finding
import data.solas90.lengths
import data.solas90.scope

too_long(compartment, curve) if not meets(lengths.permissible([compartment], curve), lengths.length([compartment]))

pairs_with(compartment) := [pair | some pair in lengths.pairs; compartment in pair]

judge_pair(pair, curve) := lengths.judge(pair, limit, "the lesser of floodable and twice the permissible length") if {
	limit := min([lengths.floodable(pair, curve), 2 * lengths.permissible(pair, curve)])
}

measured(c, curve) := lengths.judge([c], lengths.permissible([c], curve), "permissible length")

judge(compartment, curve) := object.union(measured(compartment, curve), {"status": "not-applicable", "note": note}) if {
	too_long(compartment, curve)
	finding.all_pass([judge_pair(pair, curve) | some pair in pairs_with(compartment)])
	note := "7.2.1 allows this, as it is short enough together with each neighbour"
} else := measured(compartment, curve)

# The pairs that 7.2.1 calls for.
long_pairs(curve) := [pair |
	some pair in lengths.pairs
	count([compartment | some compartment in pair; too_long(compartment, curve)]) > 0
]

# Whether a compartment's finding rests on the permeability of a long hold.
rests_on(ordinals, compartment) if compartment.ordinal in ordinals

rests_on(ordinals, compartment) if {
	too_long(compartment, "plain")
	some pair in pairs_with(compartment)
	holds.includes(ordinals, pair)
}

singles := [lengths.unless_replaced(true in {true | rests_on(holds.granted, c)}, judge(c, "plain")) |
	some c in lengths.compartments
]

doubles := [lengths.unless_replaced(holds.includes(holds.granted, pair), judge_pair(pair, "plain")) |
	some pair in long_pairs("plain")
]

exempt := reason if {
	reason := scope.not_passenger
} else := reason if {
	reason := lengths.no_factor
}

findings := array.concat(
	finding.complete(singles, count(lengths.compartments)),
	finding.complete(doubles, count(long_pairs("plain"))),
)

workings(subject) := lengths.steps(subject, "plain")
