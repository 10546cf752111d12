package eu_2003_25.tested_barriers_test

import data.eu_2003_25.tested_barriers
import data.lib.example

run(changes) := result if result := tested_barriers with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

facts := object.union(example.barrier, {"submission.barriers.0.model_test": "MT-1", "barriers.0.height": 3})

test_as_in_the_agreement if {
	judged(facts) == [["undecided", 3, 4]]
	judged({}) == "exempt"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}
