package eu_2003_25.basin_drift_test

import data.eu_2003_25.basin_drift
import data.lib.example
import data.lib.trial

run(changes) := result if result := basin_drift with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_stated if {
	statuses({}) == {"pass"}
	judged({"revised.free_in_beam_seas": false})[0][0] == "fail"
	judged({"revised.lines_follow_drift": null})[1][0] == "undecided"
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
