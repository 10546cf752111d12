# METADATA
# title: Pairs with the hold
# description: >-
#   In a two-compartment ship, the hold and each of its neighbours must together be within the floodable length at
#   the mean of their permeabilities.
# custom:
#   id: italy-circ446/6
#   citation: SLS.14/Circ.446, annex 6 and 7
#   from: "2012-02-22"
#   basis: read
#   interpretations:
#   - >-
#     A ship that regulation 8-2 or 8-3 makes a two-compartment ship is one here too.
package italy_circ446.pairs

import data.italy_circ446.holds
import data.lib.finding
import data.solas90.adjacent_pairs
import data.solas90.lengths
import data.solas90.standard

with_hold := [pair | some pair in lengths.pairs; holds.includes(holds.claimed, pair)]

exempt := reason if {
	reason := lengths.no_factor
} else := "it is a one-compartment ship" if {
	standard.required == 1
} else := "the hold has no neighbour" if {
	with_hold == []
}

findings := finding.complete([adjacent_pairs.judge(pair, "raised") | some pair in with_hold], count(with_hold))

workings(subject) := lengths.steps(subject, "raised")
