package eu_2003_25.port_flaps_test

import data.eu_2003_25.port_flaps
import data.lib.example

run(changes) := result if result := port_flaps with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

facts := example.freeing_ports

test_as_in_the_agreement if {
	judged(facts)[0] == ["pass", "freeing_ports[0].flap"]
	judged([facts, {"freeing_ports.0.flap": false}])[0] == ["fail", "freeing_ports[0].flap"]
	judged({}) == "exempt"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}
