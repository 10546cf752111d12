package eu_2003_25.water_on_deck_test

import data.eu_2003_25.water_on_deck
import data.lib.example

run(changes) := result if {
	result := water_on_deck with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := water_on_deck.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

facts := {"wet.range": 15, "wet.gz_max": 0.114}

test_as_in_the_agreement if {
	judged(facts) == [["pass", 15, 15], ["pass", 0.03, 0.015], ["fail", 0.114, 0.115]]
	judged([facts, example.waves(1.51)]) == judged(facts)
	judged({"wet.range": null}) == "silent"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}

test_workings if {
	steps_of(example.subject, facts)["water height hw"][0] == 0.25
}
