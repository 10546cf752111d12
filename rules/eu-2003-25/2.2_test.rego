package eu_2003_25.widened_hull_test

import data.eu_2003_25.widened_hull
import data.lib.example

run(changes) := result if result := widened_hull with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

facts := {"ship.breadth_before_widening": 18}

test_as_in_the_agreement if {
	judged(facts) == [["pass", 4, 4]]
	judged([facts, {"plan.penetration": 3.6}]) == [["fail", 3.6, 4]]
	judged({}) == "exempt"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}
