package stockholm.proof_test

import data.lib.example
import data.lib.trial
import data.stockholm.proof

run(changes) := result if result := proof with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

decided(more) := {"decisions": array.concat(trial.acceptances, more)}

ruling(kind, limits) := decided([object.union(trial.decision("stockholm", "model test 4", kind), limits)])

capsized := {"original_run.steady_heel": 21}

calculation(changes) := dormant if dormant := data.stockholm.water_on_deck.dormant with input as trial.facts(changes)

test_a_valid_test_awaits_acceptance if {
	judged({}) == [["pass", 4, 4], ["undecided", "model_tests[0].method"]]
	calculation({}) == {"reason": "model test original stands in for it (paragraph 1.4)"}
	not calculation({"decisions": []})
	not calculation({"decisions.0.expires": "2012-05-31"})
	not calculation({"decisions.0.issued": "2012-06-02"})
}

test_only_up_to_its_wave_height if {
	calmer := {"original.significant_wave_height": 3.99}
	judged(calmer) == [["not-applicable", "model_tests[0]"]]
	not calculation(calmer)
	calculation([calmer, example.waves(3.99), {"certificate": null}])
	calculation(example.waves(5))
}

test_an_open_finding_on_the_method_keeps_it_from_standing_in if {
	judged(capsized) == [["not-applicable", "model_tests[0]"]]
	not calculation(capsized)
	not calculation({"original.video": null})
	not calculation({"original_facts.runs": []})
}

test_unless_a_decision_covers_that_finding if {
	calculation([capsized, ruling("equivalence", {"quantity": "steady_heel", "subject": "D R0"})])
	not calculation([capsized, ruling("permission", {})])
	not calculation([capsized, ruling("equivalence", {"quantity": "stationary"})])
	not calculation([capsized, ruling("equivalence", {"subject": "D R1"})])
	not calculation([capsized, ruling("equivalence", {"limit": 20.5})])
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	run(example.exempted_voyage).dormant
}
