# METADATA
# title: Approval and records (1996)
# description: >-
#   The Administration approves the programme in advance. A report and a video record the test, and go to IMO
#   with the acceptance.
# custom:
#   id: stockholm/method-5
#   clause: Model test 5
#   citation: Stockholm Agreement, model test method, paragraph 5
#   from: "1997-04-01"
#   basis: read
package stockholm.test_approval

import data.lib.basin
import data.stockholm.scope

test := basin.tests.original

of(one) := [
	basin.recorded(one, "programme_approval", "the approval of the programme"),
	basin.recorded(one, "report", "the report"),
	basin.recorded(one, "video", "the video"),
]

exempt := basin.absent("original")

findings := array.concat(of(test), [basin.recorded(test, "sent_to_imo", "the submission to IMO")])

dormant := scope.exempted
