package eu_2003_25.guidance_test

import data.eu_2003_25.guidance
import data.lib.example

run(changes) := result if {
	result := guidance with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := guidance.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

guided(changes) := {"case.water_on_deck.in_way_of_damage": object.union(example.curve, changes)}

facts := guided({"gz_max": 0.114})

test_both_readings_pass if {
	judged(guided({"gz_max": 0.115})) == [["pass", 20, 15], ["pass", 0.03, 0.015], ["pass", 0.115, 0.115]]
}

test_only_the_guidelines_fail if {
	judged(facts)[2] == ["undecided", 0.114, 0.115]
	judged([facts, {"wet.range": 5}])[2] == ["undecided", 0.114, 0.115]
}

test_annex_i_fails_already if {
	judged([facts, {"wet.gz_max": 0.1149}])[2] == ["not-applicable", 0.114, 0.115]
}

test_an_opening_that_only_the_guidelines_immerse if {
	judged(guided({"immersed": "V1"}))[3] == "undecided"
	count(judged([guided({"immersed": "V1"}), {"wet.immersed": "V1"}])) == 3
}

test_the_readings_agree_only_if_both_were_computed if {
	judged({}) == "exempt"
	judged({"plan.water_on_deck.in_way_of_damage": false}) == ["undecided"]
	judged([facts, {"case.water_on_deck.in_way_of_damage.gz_max": null}]) == "silent"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}

test_workings if {
	steps_of(example.subject, facts)["greatest lever"][0] == 0.114
}
