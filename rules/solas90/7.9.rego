# METADATA
# title: Adjacent compartments at a low factor
# description: >-
#   Where the factor of subdivision is 0.50 or less, any two adjacent compartments must together be within the
#   floodable length.
# custom:
#   id: solas90/7.9
#   citation: SOLAS II-1/7.9
#   from: "1980-05-25"
#   basis: read
package solas90.adjacent_pairs

import data.italy_circ446.holds
import data.lib.finding
import data.solas90.factor
import data.solas90.lengths
import data.solas90.scope

highest := 0.5

judge(pair, curve) := lengths.judge(pair, lengths.floodable(pair, curve), "floodable length")

low_factor if meets(highest, factor.value)

exempt := reason if {
	reason := scope.not_passenger
} else := reason if {
	reason := lengths.no_factor
} else := $"the factor of subdivision is over {highest}" if {
	not low_factor
} else := "the ship has a single compartment" if {
	lengths.pairs == []
}

findings := finding.complete(
	[lengths.unless_replaced(holds.includes(holds.granted, pair), judge(pair, "plain")) | some pair in lengths.pairs],
	count(lengths.pairs),
)

workings(subject) := lengths.steps(subject, "plain")
