package stockholm.tested_model_test

import data.lib.example
import data.lib.trial
import data.stockholm.tested_model

run(changes) := result if result := tested_model with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_size_and_opening if {
	[judged({})[0], judged({})[3], judged({})[4]] == [["pass", 4, 3], ["pass", 0.24, 0.24], ["pass", 0.16, 0.16]]
	judged({"dimensions.forward_perpendicular": 75})[0] == ["pass", 3, 3]
	judged({"dimensions.forward_perpendicular": 74.9})[0][0] == "fail"
	judged({"original.model.opening_slope": 15})[2][0] == "fail"
	judged({"original.model.opening_width": 0.239})[3][0] == "fail"
	judged({"original.model.opening_depth": 0.159})[4][0] == "fail"
}

test_true_to_the_ship if {
	statuses({}) == {"pass"}
	judged({"original.model.true_to_ship": null})[1][0] == "undecided"
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	run(example.exempted_voyage).dormant
}

test_a_larger_opening if {
	judged({"original.model.opening_width": 0.252})[3] == ["pass", 0.252, 0.24]
	judged({"original.model.opening_width": 0.2521})[3] == ["undecided", 0.2521, 0.252]
	judged({"original.model.opening_depth": 4})[4] == ["undecided", 4, 0.168]
}
