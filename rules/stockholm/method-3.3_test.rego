package stockholm.tested_runs_test

import data.lib.example
import data.lib.trial
import data.stockholm.tested_runs

run(changes) := result if result := tested_runs with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

away[path] := -1 if {
	some i in numbers.range(0, 9)
	path := $"original_facts.runs.{i}.figures.final_heel"
}

repeats(heel) := {path: heel | some i in [0, 1]; path := $"original.damages.0.runs.{i}.extra_heel"}

test_five_runs_of_half_an_hour_in_each_sea if {
	array.slice(judged({}), 2, 5) == [["pass", 5, 5], ["pass", 5, 5], ["pass", 30, 30]]
	judged({"original.damages.0.runs.0.wave_train": "T1"})[3] == ["fail", 4, 5]
	judged({"original_run.minutes": 29.9})[4][0] == "fail"
	judged({"original.free_in_beam_seas": null})[0][0] == "undecided"
}

test_more_runs_if_none_ends_towards_the_damage if {
	array.slice(judged(away), 2, 4) == [["fail", 5, 10], ["fail", 5, 10]]
	judged([away, {"original_run.final_heel": 0}])[3][2] == 10
	judged([away, {"original_run.final_heel": 0.01}])[3][2] == 5
	array.slice(judged([away, repeats(1)]), 2, 4) == [["fail", 5, 10], ["fail", 3, 5]]
	judged([away, repeats(0.995)])[3][2] == 10
	judged([away, {"original.damages.0.runs.0.extra_heel": 1}])[3][2] == 10
}

test_heel_towards_the_damage if {
	judged({})[1] == ["pass", 4, 2]
	judged({"original_facts.damages.0.heel": 0, "original.damages.0.heel": 1})[1] == ["pass", 1, 1]
	judged({"original_facts.damages.0.heel": 0, "original.damages.0.heel": 0.9})[1][0] == "fail"
	judged({"original_facts.damages.0.heel": null})[1] == "fail"
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	run(example.exempted_voyage).dormant
}
