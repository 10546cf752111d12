package solas2009.machinery_doors_test

import data.lib.example
import data.lib.outfit
import data.solas2009.machinery_doors

run(changes) := result if result := machinery_doors with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_one_door_to_a_bulkhead if {
	judged({}) == [["pass", 1, 1]]
	judged(outfit.two_doors({"id": "second"})) == [["fail", 2, 1]]
	judged(outfit.two_doors({"id": "second", "purpose": "shaft-tunnel"})) == [["pass", 1, 1]]
	judged({"door.between": ["cabins", "tween"]}) == ["pass"]
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bulkhead_openings": null}).exempt == "bulkhead_openings is not given: see 12.4"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
