package solas2009.power_units_test

import data.lib.example
import data.lib.outfit
import data.solas2009.power_units

run(changes) := result if result := power_units with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

single(kind, tonnage) := judged({"ship.type": kind, "ship.gross_tonnage": tonnage, "gear.power_units": 1})

test_by_type_and_tonnage if {
	[single("gas-carrier", 9999), single("gas-carrier", 10000)] == ["exempt", [["fail", 1, 2]]]
	[single("cargo", 69999), single("cargo", 70000)] == ["exempt", [["fail", 1, 2]]]
	single("passenger", null) == [["undecided", "ship.gross_tonnage"]]
	judged({"ship.gross_tonnage": null}) == [["pass", 2, 2]]
}

test_without_the_section if {
	run({"steering_gear": null}).exempt == "steering_gear is not given: see 29.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
