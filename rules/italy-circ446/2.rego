# METADATA
# title: Local subdivision around the hold
# description: >-
#   The length in way of the hold is one main compartment. Its longitudinal bulkheads must lie more than a fifth
#   of the breadth inboard, and its partial transverse bulkheads further apart than the damage length.
# custom:
#   id: italy-circ446/2
#   citation: SLS.14/Circ.446, annex 2
#   from: "2012-02-22"
#   basis: read
#   interpretations:
#   - >-
#     Both distances must exceed their limits, and equal ones fail.
#   - >-
#     A partial bulkhead stands wherever the space against the side changes over more than half the depth, whether
#     or not it is listed.
package italy_circ446.conditions

import data.lib.finding
import data.lib.quantity
import data.solas90.extent

of(hold) := [
	finding.over({"id": hold.space}, distance, hold.shell_distance, extent.penetration),
	finding.over({"id": hold.space}, spacing, hold.least_spacing, extent.length),
]

distance := quantity.new("shell_distance", "distance from the shell", "m")

spacing := quantity.new("spacing", "least spacing of partial bulkheads", "m")

findings := finding.complete(
	[found | some hold in input.subdivision.long_holds; some found in of(hold)],
	2 * count(input.subdivision.long_holds),
)

workings(_) := extent.steps
