package stockholm.tested_survival_test

import data.lib.example
import data.lib.trial
import data.stockholm.tested_survival

run(changes) := result if result := tested_survival with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

rolling(share) := judged({"original_run.greatest_roll": 30.1, "original_run.large_roll_share": share})[2]

test_at_the_limits if {
	array.slice(judged({}), 1, 3) == [["pass", 20, 20], ["pass", 0, 0.2]]
	rolling(0.2) == ["pass", 0.2, 0.2]
}

test_capsized if {
	rolling(0.201)[0] == "fail"
	judged({"original_run.steady_heel": 20.1})[1][0] == "fail"
	judged({"original.damages.0.runs.0.stationary": false})[0][0] == "fail"
}

test_missing if {
	judged({"original_run.greatest_roll": 30.1})[2] == ["undecided", "run.large_roll_share"]
	judged({"original.damages.0.runs": []}) == ["undecided"]
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	run(example.exempted_voyage).dormant
}

test_one_roll_can_be_a_capsize if {
	not ["fail", 60, 60] in judged({"original_run.greatest_roll": 60, "original_run.large_roll_share": 0.01})
	["fail", 60.01, 60] in judged({"original_run.greatest_roll": 60.01, "original_run.large_roll_share": 0.01})
}

test_a_roll_under_the_heel_at_rest_was_not_recorded if {
	["undecided", 3.9, 4] in judged({"original_run.greatest_roll": 3.9})
	judged({"original_run.greatest_roll": 4}) == judged({})
}
