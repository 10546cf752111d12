package stockholm.drainage_test

import data.lib.example
import data.stockholm.drainage

run(changes) := result if result := drainage with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_a_reduction_is_for_the_administration if {
	judged({}) == "exempt"
	judged({"deck_drainage": {"height_factor": 1}}) == [["pass", 1, 1]]
	judged({"deck_drainage": {"height_factor": 0.999}}) == [["undecided", 0.999, 1]]
	judged({"deck_drainage": {"height_factor": 0}}) == [["undecided", 0, 1]]
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}

allowed(factor, terms) if {
	decision := object.union({"instrument": "stockholm", "clause": "1.2", "kind": "permission"}, terms)
	changes := {"deck_drainage": {"height_factor": factor}, "decisions": [decision]}
	drainage.allowed("stockholm") with input as example.facts(changes)
}

test_a_decision_works_only_within_its_terms if {
	allowed(0, {})
	allowed(0.8, {"limit": 0.8})
	not allowed(0.79, {"limit": 0.8})
	not allowed(0.8, {"quantity": "heel"})
	not allowed(0.8, {"subject": "ds"})
}
