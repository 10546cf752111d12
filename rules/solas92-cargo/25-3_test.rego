package solas92_cargo.required_test

import data.lib.example
import data.lib.studies
import data.solas92_cargo.required

run(changes) := result if result := required with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := required.workings(subject) with input as studies.facts(changes)
}

index(ls) := example.rounded(run({"particulars.subdivision_length": ls}).findings[0].actual)

test_vectors if {
	[index(80), index(90), index(100)] == [0.366654, 0.410492, 0.451436]
	[index(150), index(200), index(300)] == [0.515514, 0.566705, 0.647922]
	judged({"particulars.subdivision_length": null}) == "silent"
}

test_workings if {
	steps_of({}, {"particulars.subdivision_length": 150}) == {"R": 0.515514}
}
