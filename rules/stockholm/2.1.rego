# METADATA
# title: Bulkheads beyond the reach of damage
# description: >-
#   A bulkhead counts as intact if all of it lies more than a fifth of the breadth inboard of the shell, measured
#   at the subdivision waterline.
# custom:
#   id: stockholm/2.1
#   citation: Stockholm Agreement, annex 2, paragraph 2.1
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     A bulkhead exactly on that line is taken as damaged.
package stockholm.intact_barriers

import data.lib.finding
import data.lib.quantity
import data.solas90.extent
import data.stockholm.scope

listed[barrier.id] := barrier if some barrier in input.submission.barriers

inboard(barrier) if not meets(extent.penetration, barrier.shell_distance)

distance := quantity.new("shell_distance", "distance from the shell", "m")

measured(barrier) := require.at_least({"id": barrier.id}, distance, barrier.shell_distance, extent.penetration)

judge(barrier) := measured(barrier) if {
	inboard(barrier)
} else := object.union(measured(barrier), {"status": "fail", "message": claim_fails}) if {
	listed[barrier.id].intact
} else := finding.about(finding.not_applicable("within reach of damage, so 2.6 applies"), barrier.id, distance)

claim_fails := $"it is claimed intact, but is not inboard of {fixed(extent.penetration, 3)} m from the shell"

exempt := "the ro-ro deck has no barriers" if input.barriers == []

judged := [finding.in_list(judge(barrier), "barriers") | some barrier in input.barriers]

findings := finding.complete(judged, count(input.barriers))

dormant := scope.exempted
