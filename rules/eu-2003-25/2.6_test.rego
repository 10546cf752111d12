package eu_2003_25.damaged_barriers_test

import data.eu_2003_25.damaged_barriers
import data.lib.example

run(changes) := result if result := damaged_barriers with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

facts := example.barrier

test_as_in_the_agreement if {
	judged(facts) == [["pass", 1, 1]]
	judged([facts, {"damage.barriers.0.both_sides": 0}]) == [["fail", 0, 1]]
	judged({}) == "exempt"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}
