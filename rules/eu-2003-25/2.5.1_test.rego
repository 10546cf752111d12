package eu_2003_25.port_area_test

import data.eu_2003_25.port_area
import data.lib.example

run(changes) := result if result := port_area with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := port_area.workings(subject) with input as example.facts(changes)
}

facts := example.freeing_ports

test_as_in_the_agreement if {
	judged([facts, {"freeing_ports.1.area": 14.99}]) == [["pass", 15, 15], ["fail", 14.99, 15]]
	judged({}) == "exempt"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}

test_workings if {
	steps_of({"id": "deck"}, facts)["required area"][0] == 15
}
