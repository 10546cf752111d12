package solas92_cargo.forepeak_test

import data.lib.example
import data.lib.studies
import data.solas92_cargo.forepeak

run(changes) := result if result := forepeak with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

test_s_must_be_one if {
	judged({}) == [["pass", 1, 1]]
	judged(studies.survived(0.999)) == [["fail", 0.999, 1]]
}

test_missing_evidence if {
	judged({"particulars.collision_bulkhead": null}) == [["fail", "bulkheads"]]
	judged(studies.without_dp) == ["not-applicable"]
	judged({"survivals": []}) == "silent"
}

test_study if {
	run({}).study.ahead == 90
	[loading.condition | some loading in run({}).study.loadings] == ["ds"]
}
