package eu_2003_25.information_test

import data.eu_2003_25.information
import data.lib.example
import data.lib.trial

run(changes) := result if result := information with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

test_declared if {
	judged({}) == [["pass", "declarations[0]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
