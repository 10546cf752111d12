# METADATA
# title: Heel from crowding
# description: >-
#   A passenger ship may heel at most 10° with its passengers crowded to one side.
# custom:
#   id: is-code/3.1.1
#   citation: "2008 IS Code, Part A, 3.1.1"
#   from: "2010-07-01"
#   basis: read
#   interpretations:
#   - >-
#     The moment is that of the damage rules, and does not fall with heel. Without muster areas or a given moment,
#     the passengers stand at 0.45 of the breadth.
package is_code.crowding

import data.is_code.curves
import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas90.moments

most := 10

named := quantity.new("crowding_heel", "heel from crowding", "deg")

judged := [curves.heeled(curve, named, curve.crowding, most) | some curve in input.intact]

# Passengers for whom the muster areas have no room are not in the moment.
weighed(found) := finding.doubted(found, "pass", "the muster areas leave passengers without room; list them all") if {
	not meets(0, moments.unplaced)
} else := found

exempt := "it covers passenger ships only" if not ship.passenger

findings := [finding.missing("ship.passengers", "their moment is not known")] if {
	judged == []
	input.conditions != []
} else := [finding.missing("muster_areas", "the passengers' moment is zero")] if {
	max([curve.crowding.lever | some curve in input.intact]) == 0
} else := curves.each([weighed(found) | some found in judged], 1)

workings(subject) := curves.steps(subject)
