package submission.partial_run_test

import data.lib.example
import data.submission.partial_run

run(changes) := result if result := partial_run with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_leaving_rules_out_holds_the_verdict_open if {
	judged({"selection.with": ["eu-2008-draft"]}) == "exempt"
	judged({"selection.only": ["solas90"]}) == ["undecided"]
	judged({"selection.skip": ["solas90/8.3"]}) == ["undecided"]
}
