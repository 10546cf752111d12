package eu_2003_25.original_method_test

import data.eu_2003_25.original_method
import data.lib.example
import data.lib.trial

run(changes) := result if result := original_method with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_as_in_the_agreement if {
	statuses({}) == {"pass"}
	"fail" in statuses({"original_run.steady_heel": 21})
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
