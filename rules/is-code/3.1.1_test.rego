package is_code.crowding_test

import data.is_code.crowding
import data.lib.example
import data.lib.studies

run(changes) := result if result := crowding with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := crowding.workings(subject) with input as studies.facts(changes)
}

at(heel) := judged([studies.intact, {"intact.0.crowding.heel": heel}])[0]

test_limit if {
	at(10) == ["pass", 10, 10]
	at(10.01) == ["fail", 10.01, 10]
	at(null) == "fail"
}

test_missing_evidence if {
	judged([studies.intact, {"intact.0.crowding": null, "intact.1.crowding": null}]) == [["undecided", "ship.passengers"]]
	no_moment := {"intact.0.crowding.lever": 0, "intact.1.crowding.lever": 0}
	judged([studies.intact, no_moment]) == [["undecided", "muster_areas"]]
	judged([studies.intact, {"moments.passengers_unplaced": 1}])[0] == ["undecided", 4, 10]
	judged([studies.intact, {"intact.0.crowding": null}]) == "silent"
	judged([studies.intact, example.cargo_ship]) == "exempt"
}

test_workings if {
	steps_of(studies.curve.subject, studies.intact)["crowding lever"] == 0.075
}
