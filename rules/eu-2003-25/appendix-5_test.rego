package eu_2003_25.basin_survival_test

import data.eu_2003_25.basin_survival
import data.lib.example
import data.lib.trial

run(changes) := result if result := basin_survival with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

test_at_the_limits if {
	array.slice(judged({}), 1, 3) == [["pass", 20, 20], ["pass", 30, 30]]
	run({}).averaging_time == 180
}

test_capsized if {
	judged({"revised.damages.0.runs.9.stationary": false})[27][0] == "fail"
	judged({"revised_run.steady_heel": 20.1})[1][0] == "fail"
	judged({"revised_run.greatest_roll": 30.1})[2][0] == "fail"
	judged({"revised.damages.0.runs": []}) == ["undecided"]
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
