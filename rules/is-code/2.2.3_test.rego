package is_code.top_test

import data.is_code.top
import data.lib.example
import data.lib.studies

run(changes) := result if result := top with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := top.workings(subject) with input as studies.facts(changes)
}

at(value) := judged([studies.intact, {"intact.0.angle_of_gz_max": value}])

test_limit if {
	at(25) == [["pass", 25, 25], ["pass", 35, 25]]
	at(24.9)[0] == ["fail", 24.9, 25]
	at(null) == "silent"
}

test_workings if {
	steps_of(studies.curve.subject, studies.intact).GM == 1
}
