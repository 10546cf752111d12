package eu_2003_25.basin_runs_test

import data.eu_2003_25.basin_runs
import data.lib.example
import data.lib.trial

run(changes) := result if result := basin_runs with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

test_ten_runs_of_half_an_hour if {
	array.slice(judged({}), 0, 2) == [["pass", 10, 10], ["pass", 30, 30]]
	judged({"revised.damages.0.runs": []}) == [["fail", 0, 10]]
	judged({"revised_run.minutes": 29.9})[1][0] == "fail"
}

test_the_same_waves_count_once if {
	judged({"revised.damages.0.runs.0.wave_train": "T1"})[0] == ["fail", 9, 10]
	judged({"revised_facts.runs.0.fingerprint": "a", "revised_facts.runs.1.fingerprint": "a"})[0] == ["fail", 9, 10]
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
