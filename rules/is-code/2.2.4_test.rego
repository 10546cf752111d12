package is_code.initial_gm_test

import data.is_code.initial_gm
import data.lib.example
import data.lib.studies

run(changes) := result if result := initial_gm with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := initial_gm.workings(subject) with input as studies.facts(changes)
}

at(value) := judged([studies.intact, {"intact.0.gm": value}])

test_limit if {
	at(0.15) == [["pass", 0.15, 0.15], ["pass", 1, 0.15]]
	at(0.149)[0] == ["fail", 0.149, 0.15]
	at(null) == "silent"
}

test_workings if {
	steps_of(studies.curve.subject, studies.intact).GM == 1
}
