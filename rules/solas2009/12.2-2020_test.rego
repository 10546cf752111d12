package solas2009.forepeak_test

import data.lib.example
import data.lib.studies
import data.solas2009.forepeak

run(changes) := result if result := forepeak with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

test_s_must_be_one if {
	judged(studies.of_2020) == [["pass", 1, 1]]
	judged([studies.of_2020, studies.survived(0.999)]) == [["fail", 0.999, 1]]
	run(studies.of_2020).findings[0].unconfirmed
}

test_missing_evidence if {
	judged([studies.of_2020, {"particulars.collision_bulkhead": null}]) == [["fail", "bulkheads"]]
	judged([studies.of_2020, studies.without_dp]) == ["not-applicable"]
	judged([studies.of_2020, {"survivals": []}]) == "silent"
	judged([studies.of_2020, {"ship.type": "oil-tanker"}]) == ["undecided"]
	judged([studies.of_2020, {"ship.type": "cargo", "particulars.length": 79}]) == ["undecided"]
}

test_study if {
	study := forepeak.study("solas2020") with input as studies.ferry
	[study.ahead, [loading.condition | some loading in study.loadings]] == [90, ["ds"]]
	not forepeak.study("solas2009") with input as studies.ferry
}
