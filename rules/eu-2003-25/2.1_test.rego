package eu_2003_25.intact_barriers_test

import data.eu_2003_25.intact_barriers
import data.lib.example

run(changes) := result if result := intact_barriers with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

facts := example.barrier

test_as_in_the_agreement if {
	judged([facts, {"barriers.0.shell_distance": 4.001}]) == [["pass", 4.001, 4]]
	judged([facts, {"submission.barriers.0.intact": true}]) == [["fail", 0, 4]]
	judged({}) == "exempt"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}
