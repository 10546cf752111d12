package eu_2008_draft.water_on_deck_test

import data.eu_2008_draft.water_on_deck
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

short := {"ship.keel_laid": "2009-01-01", "wet.gz_max": 0.114}

failing := [["pass", 20, 15], ["pass", 0.03, 0.015], ["fail", 0.114, 0.115]]

test_one_compartment_for_every_ship if {
	judged([short, example.persons(399)]) == failing
	judged([short, {"wet.gz_max": 0.115}])[2] == ["pass", 0.115, 0.115]
}

test_two_compartments_from_400_persons if {
	judged([short, {"case.standard": 2}, example.persons(399)]) == ["not-applicable"]
	judged([short, {"case.standard": 2}, example.persons(400)]) == failing
	judged([short, {"case.standard": 2, "ship.passengers": null}]) == failing
	judged([short, {"case.standard": 3}, example.persons(400)]) == ["not-applicable"]
}

test_missing_evidence if {
	judged({"spaces.1.use": "void"}) == [["undecided", "spaces"]]
	judged({"wet.gz_max": null}) == "silent"
}

test_workings if {
	steps_of(example.subject, short)["water height hw"][0] == 0.25
}
