package eu_2003_25.wave_height_test

import data.eu_2003_25.wave_height
import data.lib.example

run(changes) := result if result := wave_height with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := wave_height.workings(subject) with input as example.facts(changes)
}

facts := example.waves(2.75)

test_as_in_the_agreement if {
	judged(facts) == [["pass", 4, 2.75]]
	judged([facts, {"plan.water_on_deck.significant_wave_height": 2.74}]) == [["fail", 2.74, 2.75]]
	judged({}) == "exempt"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}

test_workings if {
	steps_of({}, facts)["greatest water height"][0] == 0.25
}
