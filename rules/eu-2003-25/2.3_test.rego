package eu_2003_25.barrier_height_test

import data.eu_2003_25.barrier_height
import data.lib.example

run(changes) := result if result := barrier_height with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := barrier_height.workings(subject) with input as example.facts(changes)
}

facts := example.barrier

test_as_in_the_agreement if {
	judged(facts) == [["pass", 4, 4], ["undecided", "declarations"]]
	judged([facts, {"barriers.0.height": 3.99}])[0] == ["fail", 3.99, 4]
	judged({}) == "exempt"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}

test_workings if {
	steps_of({"id": "door"}, facts)["required height"][0] == 4
}

test_a_model_test_does_not_waive_the_range_over_a_barrier if {
	facts := example.facts([example.barrier, {"wet.end": "barrier", "wet.range": 9}])
	calculated := barrier_height.findings with input as facts
	tested := barrier_height.findings with input as facts with data.eu_2003_25.proof.stands_in as {"reason": "tested"}
	[example.brief(found) | some found in tested; not found in calculated] == [["undecided", 9, 10]]
}
