package eu_2003_25.port_position_test

import data.eu_2003_25.port_position
import data.lib.example

run(changes) := result if result := port_position with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

facts := example.freeing_ports

test_as_in_the_agreement if {
	changes := {"freeing_ports.0.upper_edge": 0.61, "freeing_ports.1": null}
	judged([facts, changes]) == [["pass", 0.02, 0.02], ["fail", 0.61, 0.6]]
	judged({}) == "exempt"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}
