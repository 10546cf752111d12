package stockholm.test_entry_test

import data.lib.example
import data.lib.trial
import data.stockholm.test_entry

run(changes) := result if result := test_entry with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

test_the_entries if {
	judged({}) == [["pass", "model_tests[0].certificate_entry"], ["pass", 4, 4]]
	judged({"original.certificate_entry": null})[0][0] == "undecided"
	judged({"certificate": {}})[1] == ["undecided", "certificate.significant_wave_height"]
	judged({"certificate": null})[1] == ["undecided", "certificate"]
	judged({"decisions": []}) == "exempt"
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	run(example.exempted_voyage).dormant
}
