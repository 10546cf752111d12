# METADATA
# title: Other barrier heights
# description: >-
#   For special arrangements, such as full-width hanging decks and wide side casings, other heights may be
#   accepted on model tests.
# custom:
#   id: stockholm/2.4
#   citation: Stockholm Agreement, annex 2, paragraph 2.4
#   from: "1997-04-01"
#   basis: read
package stockholm.tested_barriers

import data.lib.finding
import data.stockholm.barrier_height
import data.stockholm.intact_barriers
import data.stockholm.scope

exempt := "no barrier under the required height rests on model tests" if findings == []

findings := [finding.doubted(barrier_height.measured(barrier), "fail", note) |
	some barrier in barrier_height.confining
	barrier_height.tested(barrier)
	note := $"it is for the Administration to accept on the model tests in {intact_barriers.listed[barrier.id].model_test}"
]

dormant := scope.exempted
