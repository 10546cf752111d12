package solas90.stages_test

import data.lib.example
import data.lib.studies
import data.solas90.stages

run(changes) := result if result := stages with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := stages.workings(subject) with input as studies.facts(changes)
}

worst(degrees, lever) := {"case.stages.-": {"name": "50 %", "range": degrees, "gz_max": lever}}

test_the_worst_stage_counts if {
	judged(worst(7, 0.05)) == [["pass", 0.05, 0.05], ["pass", 7, 7]]
	judged(worst(6.99, 0.0499)) == [["fail", 0.0499, 0.05], ["fail", 6.99, 7]]
	{found.note | some found in run(worst(7, 0.05)).findings} == {"at 50 %"}
	{found.note | some found in run({}).findings} == {"every stage has this or more"}
}

test_a_later_hump_is_never_a_pass if {
	short := {"name": "50 %", "range": 3, "gz_max": 0.01, "next_hump": {"range": 7, "gz_max": 0.0499}}
	judged({"case.stages": [short]}) == [["fail", 0.01, 0.05], ["undecided", 3, 7]]
	judged([{"case.stages": [short]}, worst(6, 0.1)]) == [["fail", 0.01, 0.05], ["fail", 3, 7]]
}

test_missing_stages if {
	judged({"case.stages": []}) == "silent"
	judged({"case.stages": null}) == ["not-applicable"]
	judged({"case.stages": null, "plan.stages": null}) == ["undecided"]
}

test_plan if {
	run({}).plan == {"fractions": [0.25, 0.5, 0.75], "enough_range": 10, "enough_lever": 0.1}
	run({"subdivision.stages": [0.5, 0.1]}).plan.fractions == [0.1, 0.25, 0.5, 0.75]
}

test_older_ships if {
	judged({"ship.type": "passenger", "ship.keel_laid": "1990-04-28"}) == "exempt"
	run(example.old_ferry("2000-01-01", 0.92)).dormant.due == "2002-10-01"
}

test_workings if {
	steps_of(example.subject, worst(7, 0.05))["range at 50 %"] == 7
}
