# METADATA
# title: Equivalent plane bulkheads
# description: >-
#   A recessed or stepped bulkhead is replaced by an equivalent plane one when the subdivision is worked out.
# custom:
#   id: solas90/7.6
#   citation: SOLAS II-1/7.6
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The listed x is that plane. It must lie within 0.1 m of the one that leaves both compartments their volumes
#     under the margin line.
package solas90.equivalent_planes

import data.lib.finding
import data.lib.quantity
import data.solas90.recesses

slack := 0.1

named := quantity.new("offset", "distance from the equivalent plane", "m")

judge(bulkhead) := finding.doubted(found, "fail", $"list it at x = {fixed(bulkhead.step.equivalent_x, 2)}") if {
	found := require.at_most({}, named, abs(bulkhead.step.equivalent_x - bulkhead.x), slack)
}

exempt := recesses.exempt

findings := finding.complete(
	[recesses.about(judge(bulkhead), bulkhead, named) | some bulkhead in recesses.shaped],
	count(recesses.shaped),
)
