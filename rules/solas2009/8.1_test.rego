package solas2009.bow_damage_test

import data.lib.example
import data.lib.studies
import data.solas2009.bow_damage

run(changes) := result if result := bow_damage with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

test_s_must_be_one if {
	judged({}) == [["pass", 1, 1]]
	judged(studies.survived(0.999)) == [["fail", 0.999, 1]]
	run({}).ahead == 92
}

test_from_400_persons if {
	judged(example.persons(400)) == [["pass", 1, 1]]
	judged(example.persons(399)) == "exempt"
	judged({"ship.passengers": null}) == [["pass", 1, 1]]
	judged({"ship.type": "cargo"}) == "exempt"
	judged({"ship.type": "oil-tanker"}) == "exempt"
}

test_missing_evidence if {
	judged(studies.without_dp) == ["not-applicable"]
	judged({"survivals": []}) == "silent"
	judged(studies.answered([])) == ["undecided"]
}
