package submission.governing_standard_test

import data.lib.example
import data.submission.governing_standard

run(changes) := result if result := governing_standard with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

open := [["undecided", "ship.type"]]

test_standards_that_are_held if {
	judged({}) == "exempt"
	judged(example.cargo_ship) == "exempt"
}

test_other_imo_standards if {
	every kind in ["tanker", "oil-tanker", "chemical-tanker", "gas-carrier", "offshore-supply", "special-purpose"] {
		judged({"ship.type": kind}) == open
	}
}

test_domestic_voyages if {
	judged({"service.voyage": "domestic", "service.class": "A"}) == open
}

test_economic_area_without_water_on_deck if {
	judged([example.ports(["CA", "IS"]), example.on("2003-05-17")]) == open
	judged([example.ports(["CA", "IS"]), example.on("2003-05-16")]) == "exempt"
	judged(example.ports(["IS", "NO"])) == "exempt"
}
