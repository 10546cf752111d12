package is_code.areas_test

import data.is_code.areas
import data.lib.example
import data.lib.studies

run(changes) := result if result := areas with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := areas.workings(subject) with input as studies.facts(changes)
}

at(to_30, to_40, between) := array.slice(judged([studies.intact, changes]), 0, 3) if {
	changes := {"intact.0.area_to_30": to_30, "intact.0.area_to_40": to_40, "intact.0.area_30_to_40": between}
}

test_limits if {
	at(0.055, 0.09, 0.03) == [["pass", 0.03, 0.03], ["pass", 0.055, 0.055], ["pass", 0.09, 0.09]]
	at(0.0549, 0.0899, 0.0299) == [["fail", 0.0299, 0.03], ["fail", 0.0549, 0.055], ["fail", 0.0899, 0.09]]
}

test_missing_evidence if {
	judged([studies.intact, {"intact.0.area_to_40": null}]) == "silent"
	judged([studies.intact, {"intact.1": null}]) == "silent"
	judged({"conditions": []}) == [["undecided", "conditions"]]
}

test_workings if {
	steps := steps_of(studies.curve.subject, [studies.intact, {"intact.0.flooding_angle": 38}])
	[steps["angle of flooding"], steps.lw1, steps["φ1"]] == [38, 0.1, 20]
	not steps["deck edge immersed"]
}
