package solas90.special_standard_test

import data.lib.example
import data.lib.studies
import data.solas90.special_standard

run(changes) := result if result := special_standard with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := special_standard.workings(subject) with input as studies.facts(changes)
}

cargo := [studies.short_voyage, {"subdivision.substantial_cargo": true}]

# The ordinary numeral is 100.
factor(changes, length, numeral) := studies.to(5, value) if {
	facts := studies.facts(array.flatten([changes, {"particulars.waterline_length": length}]))
	value := special_standard.value with input as facts
		with data.solas90.criterion.value as 100
		with special_standard.numeral as numeral
}

numeral(length, unberthed) := studies.to(4, run(array.concat(cargo, [{
	"particulars.waterline_length": length, "ship.passengers": 1000, "subdivision.unberthed_passengers": unberthed,
}])).numeral)

test_who_it_covers if {
	judged(studies.short_voyage) == ["pass"]
	judged([studies.short_voyage, {"ship.lifeboat_capacity": 640}]) == "exempt"
	judged([studies.short_voyage, {"ship.lifeboat_capacity": null}]) == ["pass"]
	judged([studies.short_voyage, {"ship.lifeboat_capacity": 640, "ship.crew": null}]) == ["pass"]
	judged({"ship.lifeboat_capacity": 0}) == "exempt"
	judged([studies.short_voyage, example.cargo_ship]) == "exempt"
	judged([studies.short_voyage, {"decisions": [{"instrument": "solas90", "clause": "6.5.4"}]}]) == "exempt"
	judged([studies.short_voyage, {"ship.passengers": null}]) == ["not-applicable"]
}

test_at_most_a_half if {
	factor(studies.short_voyage, 100, 100) == 0.5
	factor(studies.short_voyage, 200, 100) == 0.42328
}

test_vectors_with_cargo if {
	factor(cargo, 100, 100) == 0.6714
	factor(cargo, 100, 123) == 0.5
	factor(cargo, 200, 100) == 0.42328
}

test_breakpoints_with_cargo if {
	factor(cargo, 54.9, 123) == 1
	factor(cargo, 55, 123) == 1
	factor(cargo, 55.5, 123) == 0.98222
	factor(cargo, 100, 63.78) == 1
	factor(cargo, 130.99, 73) == 0.68985
	factor(cargo, 131, 73) == 0.68966
	factor(cargo, 200, 55.9) == 0.5002
	factor(cargo, 200, 56) == 0.42328
}

# K·N is 5600, 4760, and then 3500 m³.

test_numeral_with_cargo if {
	numeral(100, 0) == 45.9213
	numeral(100, 400) == 42.5668
	numeral(50, 0) == 37.0815
	numeral(100, 2000) == 37.0815
}

test_cargo_needs_the_administration if {
	judged(cargo) == [["undecided", "subdivision.substantial_cargo"]]
	run(cargo).unconfirmed
	not run(studies.short_voyage).unconfirmed
}

test_workings if {
	steps_of({}, studies.short_voyage)["F by 6.5"] == 0.5
}

test_the_lifeboats_of_a_longer_voyage if {
	not run({"ship.lifeboat_capacity": 480}).in_doubt
	run({"ship.lifeboat_capacity": 479}).in_doubt
	not run([example.persons(199), {"ship.lifeboat_capacity": 0, "ship.gross_tonnage": 499}]).in_doubt
	run([example.persons(200), {"ship.lifeboat_capacity": 0, "ship.gross_tonnage": 499}]).in_doubt
	run([example.persons(199), {"ship.lifeboat_capacity": 0, "ship.gross_tonnage": 500}]).in_doubt
}
