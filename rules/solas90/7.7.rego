# METADATA
# title: Bulkheads that count
# description: >-
#   Of two main bulkheads closer than the damage length, only one counts in the subdivision.
# custom:
#   id: solas90/7.7
#   citation: SOLAS II-1/7.7
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     For floodable length the forward one counts; leave it out of the list to count the other.
#   - >-
#     A listed bulkhead is not a main bulkhead if a space crosses it under the deck, past any declared step and
#     within a fifth of the breadth from the side. Nor is it if a hold passes it further in: a space claimed as one,
#     or spaces that take over a fifth of the volume both aft and forward of it. A tunnel or duct keel does no harm.
package solas90.spacing

import data.lib.finding
import data.lib.quantity
import data.solas90.extent
import data.solas90.recesses
import data.solas90.scope

named := quantity.new("spacing", "distance to the next bulkhead", "m")

measured(bulkhead) := require.at_least({}, named, bulkhead.spacing, extent.length)

judge(bulkhead) := finding.not_applicable($"the hold {bulkhead.crossed_by} passes it, so it is a partial bulkhead") if {
	bulkhead.partial
} else := finding.not_applicable($"space {bulkhead.crossed_by} crosses it, so it is not a main bulkhead") if {
	bulkhead.crossed_by
} else := object.union(measured(bulkhead), {"status": "not-applicable", "note": "it does not count"}) if {
	not bulkhead.counts
} else := measured(bulkhead)

exempt := scope.not_passenger

findings := finding.or_else(
	[recesses.about(judge(bulkhead), bulkhead, named) | some bulkhead in input.subdivision.bulkheads],
	finding.not_applicable("the ship has fewer than two main bulkheads"),
)
