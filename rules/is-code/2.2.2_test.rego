package is_code.lever_test

import data.is_code.lever
import data.lib.example
import data.lib.studies

run(changes) := result if result := lever with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := lever.workings(subject) with input as studies.facts(changes)
}

at(value) := judged([studies.intact, {"intact.0.gz_from_30": value}])

test_limit if {
	at(0.2) == [["pass", 0.2, 0.2], ["pass", 0.5, 0.2]]
	at(0.199)[0] == ["fail", 0.199, 0.2]
	at(null) == "silent"
}

test_workings if {
	steps_of(studies.curve.subject, studies.intact).GM == 1
}
