package eu_2003_25.freeing_ports_test

import data.eu_2003_25.freeing_ports
import data.lib.example

run(changes) := result if result := freeing_ports with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

facts := example.freeing_ports

test_as_in_the_agreement if {
	judged(facts) == [["pass", 2.8125, 1.875], ["pass", 2.8125, 1.875]]
	judged([facts, {"freeing_ports.0.x": [10, 50]}])[0] == ["undecided", 0.9375, 1.875]
	judged({}) == "exempt"
}

test_workings if {
	steps := freeing_ports.workings({"id": "deck"}) with input as example.facts(facts)
	example.rounded(steps[0].value) == 1.875
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}
