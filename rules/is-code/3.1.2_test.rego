package is_code.turning_test

import data.is_code.turning
import data.lib.example
import data.lib.studies

run(changes) := result if result := turning with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := turning.workings(subject) with input as studies.facts(changes)
}

at_speed(changes) := judged([studies.intact, {"ship.service_speed": 20}, changes])

test_limit if {
	at_speed({"intact.0.turning.heel": 10})[0] == ["pass", 10, 10]
	at_speed({"intact.0.turning.heel": 10.01})[0] == ["fail", 10.01, 10]
	at_speed({"intact.0.turning.heel": null})[0] == "fail"
}

test_missing_evidence if {
	judged(studies.intact) == [["undecided", "ship.service_speed"]]
	at_speed({"intact.0.turning": null}) == "silent"
	at_speed(example.cargo_ship) == "exempt"
}

test_workings if {
	steps_of(studies.curve.subject, studies.intact)["turning lever"] == 0.05
}
