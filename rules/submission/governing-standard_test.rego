package submission.governing_standard_test

import data.lib.example
import data.submission.governing_standard

run(changes) := result if result := governing_standard with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_standards_that_are_held if {
	judged({}) == "exempt"
	judged(example.cargo_ship) == "exempt"
}

test_each_standard_has_its_own_finding if {
	changes := [example.cargo_ship, {"ship.type": "bulk-carrier", "service.polar_waters": true}, example.on("2020-01-01")]
	judged(changes) == [["undecided", "ship.type"], ["undecided", "service.polar_waters"], ["undecided", "ship.type"]]
	[found.quantity.name | some found in run(changes).findings] == ["grain_code", "polar_code", "solas_xii"]
}

test_the_message_gives_cause_standard_and_remedy if {
	run({"ship.type": "gas-carrier"}).findings[0].message == concat("", [
		"the ship's type is gas-carrier, so it is governed by the IGC Code, which Marginline does not hold; ",
		"record its approval as a decision with quantity: igc_code",
	])
}

# Where SOLAS leaves a ship to another standard, that standard must be named.
test_no_type_escapes if {
	every kind in object.keys(object.union(data.lib.convention.other_standards, data.lib.convention.excepted_types)) {
		judged({"ship.type": kind, "ship.gross_tonnage": 8000}) == [["undecided", "ship.type"]]
	}
}
