package stockholm.information_test

import data.lib.example
import data.lib.trial
import data.stockholm.information

run(changes) := result if result := information with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

test_declared if {
	judged(trial.untested) == [["pass", "declarations[0]"]]
	judged([trial.untested, {"declarations": []}]) == [["undecided", "declarations"]]
	run(example.exempted_voyage).dormant
}

test_a_test_proves_only_its_gm if {
	judged({}) == [["pass", "declarations[0]"], ["pass", 1.7, 1.7], ["pass", 2, 2]]
	judged({"conditions.1.gm": 1.99})[2] == ["fail", 1.99, 2]
}
