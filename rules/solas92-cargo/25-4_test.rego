package solas92_cargo.index_test

import data.lib.example
import data.lib.studies
import data.solas92_cargo.index

run(changes) := result if result := index with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := index.workings(subject) with input as studies.facts(changes)
}

# R is the cube root of 0.125.
ship := {"particulars.subdivision_length": 0.123 / 0.0009}

test_attained_index if {
	judged([ship, studies.attained(0.5, 0)]) == [["pass", 0.5, 0.5], ["pass", 1, 0.999999], ["pass", "declarations[0]"]]
	judged([ship, studies.attained(0.4999, 0)])[0] == ["fail", 0.4999, 0.5]
}

test_missing_evidence if {
	judged(studies.without_dp) == [["undecided", "conditions"]]
	judged({"indices": []}) == "silent"
	judged(studies.indices([])) == "silent"
}

test_plan if {
	plan := run(ship).plan
	[plan.method, example.rounded(plan.required), plan.unconfirmed, plan.trims] == ["solas92-cargo", 0.5, true, []]
}

test_workings if {
	steps_of({}, ship).R == 0.5
}
