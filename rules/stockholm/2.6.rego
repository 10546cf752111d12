# METADATA
# title: Damaged barriers
# description: >-
#   When a bulkhead on the ro-ro deck is damaged, both its compartments flood to the same level.
# custom:
#   id: stockholm/2.6
#   citation: Stockholm Agreement, annex 2, paragraph 2.6
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     On a one-compartment ship a barrier in the plane of a main bulkhead is not damaged.
package stockholm.damaged_barriers

import data.lib.finding
import data.lib.quantity
import data.stockholm.barrier_height
import data.stockholm.intact_barriers
import data.stockholm.scope

exposed := [barrier | some barrier in input.barriers; not intact_barriers.inboard(barrier)]

named := quantity.new("cases_flooding_both_sides", "cases that flood both sides", "")

judge(barrier) := finding.about(finding.not_applicable("its main bulkhead is not damaged"), barrier.id, named) if {
	barrier.on_main_bulkhead
	input.damage.plan.compartments == 1
} else := require.at_least({"id": barrier.id}, named, barrier_height.damage[barrier.id].both_sides, 1)

exempt := "no barrier lies within reach of damage" if exposed == []

findings := finding.complete([finding.in_list(judge(barrier), "barriers") | some barrier in exposed], count(exposed))

dormant := scope.exempted
