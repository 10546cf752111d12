package solas90.criterion_test

import data.lib.example
import data.lib.studies
import data.solas90.criterion

run(changes) := result if result := criterion with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := criterion.workings(subject) with input as studies.facts(changes)
}

# L is 150 m, M 5000 m³ with the bunkers, and V 22000 m³. Of the passenger spaces above, 1000 m³ are in the model.
ship(passengers, under, above) := {
	"particulars.waterline_length": 150, "ship.passengers": passengers,
	"subdivision.passenger_volume_above": above - 1000,
	"survey.accommodation_above": 1000, "survey.bunker_volume": 1000,
	"survey.portions": [
		{"name": "machinery", "volume": 4000, "accommodation": 0},
		{"name": "forward", "volume": 18000, "accommodation": under},
	],
}

# P1, Cs and F.
figures(changes) := [steps.P1, studies.to(4, steps.Cs), studies.to(5, factor)] if {
	steps := steps_of({}, changes)
	factor := data.solas90.factor.value with input as studies.facts(changes)
}

test_vectors if {
	figures(ship(1000, 2000, 12000)) == [8400, 55.2676, 0.70853]
	figures(ship(1000, 2000, 4000)) == [6000, 47.0769, 0.73852]
	figures(ship(1000, 1000, 3000)) == [5600, 43.8496, 0.75033]
	figures(ship(200, 2000, 4000)) == [1680, 29.4545, 0.80304]
}

test_without_the_volume_above_p1_is_not_reduced if {
	figures([ship(1000, 1000, 3000), {"subdivision.passenger_volume_above": null}])[0] == 8400
}

test_findings if {
	judged({}) == ["pass"]
	judged({"ship.passengers": null}) == [["undecided", "ship.passengers"]]
	judged(example.cargo_ship) == "exempt"
}
