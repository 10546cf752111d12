package stockholm.test_approval_test

import data.lib.example
import data.lib.trial
import data.stockholm.test_approval

run(changes) := result if result := test_approval with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_each_record if {
	statuses({}) == {"pass"}
	every key in ["programme_approval", "report", "video", "sent_to_imo"] {
		path := $"original.{key}"
		statuses({path: null}) == {"pass", "undecided"}
	}
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	run(example.exempted_voyage).dormant
}
