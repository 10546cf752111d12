package eu_2003_25.basin_seas_test

import data.eu_2003_25.basin_seas
import data.lib.example
import data.lib.trial

run(changes) := result if result := basin_seas with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

waves(key, value) := statuses({path: value}) if path := $"revised_run.{key}"

test_the_limits if {
	array.slice(judged({}), 0, 12) == [
		["pass", 6, 6], ["pass", 1, 1], ["pass", "model_tests[1].basin.first_probe_at_model"], ["pass", 3, 3],
		["pass", 0, 0.05], ["pass", 0, 0.05],
		["pass", 4, 4], ["pass", 4, 4.1], ["pass", 8, 7.8], ["pass", 8, 8.2],
		["pass", 6.2, 5.914397], ["pass", 6.2, 6.536965],
	]
}

test_the_waves_of_a_run if {
	[waves("hs", 4.1), waves("tp", 7.8), waves("tp", 8.2)] == [{"pass"}, {"pass"}, {"pass"}]
	"fail" in waves("hs", 3.99)
	"fail" in waves("hs", 4.11)
	"fail" in waves("tp", 7.79)
	"fail" in waves("tz", 6.54)
}

test_the_basin if {
	judged({"revised.basin.width": 5.9})[0][0] == "undecided"
	judged({"revised.basin.depth": 0.99})[1][0] == "fail"
	judged({"revised.basin.probes": [trial.probe, trial.probe]})[3][0] == "fail"
	judged({"revised.basin": null})[0] == ["undecided", "model_tests[1].basin"]
}

test_the_probes_agree_with_the_nominal_sea_and_with_each_other if {
	judged({"revised.basin.probes.0.hs": 0.168})[4] == ["pass", 0.05, 0.05]
	judged({"revised.basin.probes.0.tp": 1.69})[5][0] == "fail"
	apart := {"revised.basin.probes.0.hs": 0.168, "revised.basin.probes.1.hs": 0.152, "revised.basin.probes.2.hs": 0.152}
	judged(apart)[4][0] == "fail"
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
