package eu_2003_25.test_entry_test

import data.eu_2003_25.test_entry
import data.lib.example
import data.lib.trial

run(changes) := result if result := test_entry with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

test_as_in_the_agreement if {
	judged({}) == [["pass", "model_tests[1].certificate_entry"], ["pass", 4, 4]]
	judged({"revised.certificate_entry": null})[0][0] == "undecided"
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
