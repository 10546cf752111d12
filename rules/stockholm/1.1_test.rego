package stockholm.water_on_deck_test

import data.lib.example
import data.stockholm.water_on_deck

run(changes) := result if {
	result := water_on_deck with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := water_on_deck.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

test_water_height_against_freeboard if {
	[water_on_deck.full_height, water_on_deck.low_freeboard, water_on_deck.high_freeboard] == [0.5, 0.3, 2]
}

test_the_three_criteria_on_the_curve_with_water if {
	at_limits := {"wet.range": 15, "wet.area_to_22": 0.015, "wet.gz_max": 0.115}
	judged(at_limits) == [["pass", 15, 15], ["pass", 0.015, 0.015], ["pass", 0.115, 0.115]]
	short := {"wet.range": 14.9, "wet.area_to_22": 0.0149, "wet.gz_max": 0.114}
	judged(short) == [["fail", 14.9, 15], ["fail", 0.0149, 0.015], ["fail", 0.114, 0.115]]
}

test_heel_is_not_judged if {
	judged({"wet.heel": 13}) == [["pass", 20, 15], ["pass", 0.03, 0.015], ["pass", 0.2, 0.115]]
}

test_a_weathertight_opening_under_water if {
	judged({"wet.immersed": "V1"})[3] == "undecided"
}

test_no_damage_reaches_the_deck if {
	judged({"case.water_on_deck": null}) == ["not-applicable"]
}

test_missing_evidence if {
	judged({"case.water_on_deck": null, "plan.water_on_deck": null}) == ["undecided"]
	judged({"cases": [], "damage.count": 0}) == ["undecided"]
	judged({"spaces.1.use": "void"})[0] == ["undecided", "spaces"]
	judged({"spaces.1.holds_water": false})[0] == ["undecided", "spaces"]
	judged({"wet.gz_max": null}) == "silent"
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}

test_workings if {
	steps_of(example.subject, {})["water height hw"] == [0.25, "0.500 × clamp((2 − 1.150) / (2 − 0.3), 0, 1)"]
	not steps_of(example.subject, {"case.water_on_deck.residual_freeboard": null})["water height hw"]
}
