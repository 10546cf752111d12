package stockholm.tested_seas_test

import data.lib.example
import data.lib.trial
import data.stockholm.tested_seas

run(changes) := result if result := tested_seas with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

resonant(period) := array.slice(judged({"original.damages.0.roll_period": period}), 16, 18)

test_the_steep_sea if {
	run({}).gamma == {"steep": 3.3, "resonant": 1}
	array.slice(judged({}), 0, 3) == [["pass", 4, 4], ["pass", 8, 7.8], ["pass", 8, 8.2]]
	judged({"original_run.hs": 3.99})[0][0] == "fail"
	judged({"original_run.tp": 8.21})[2][0] == "undecided"
}

test_the_resonant_sea if {
	resonant(10) == [["undecided", 8, 9.75], ["pass", 8, 10.25]]
	resonant(20) == [["undecided", 8, 11.7], ["pass", 8, 12.3]]
	resonant(null)[0] == ["undecided", "model_tests[0].damages[0].roll_period"]
}

test_a_run_without_figures_is_a_fault if {
	judged({"original_facts.runs": []}) == "silent"
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	run(example.exempted_voyage).dormant
}

doubted(changes) := [example.brief(found) | some found in result.findings; found.status == "undecided"] if {
	result := tested_seas with input as trial.facts(changes)
}

test_a_regular_sea_is_doubted if {
	doubted({}) == []
	doubted({"original_run.tz": 8}) == [["undecided", 8, 6.848249]]
	doubted({"original_facts.runs.9.figures.tz": 5}) == [["undecided", 5, 5.124555]]
}

test_a_roll_period_that_cannot_be if {
	["undecided", 7, 7.093436] in doubted({"original.damages.0.roll_period": 7})
	["undecided", 8, 100.31634] in doubted({"original_facts.loading.gm": -1})
}

test_waves_over_four_metres if {
	["undecided", 4.01, 4] in doubted({"original.significant_wave_height": 4.01})
}
