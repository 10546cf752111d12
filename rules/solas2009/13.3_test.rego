package solas2009.cargo_bulkheads_test

import data.lib.example
import data.lib.outfit
import data.solas2009.cargo_bulkheads

run(changes) := result if result := cargo_bulkheads with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_between_cargo_spaces if {
	judged({}) == ["pass"]
	judged({"door.between": ["engine", "hold"]}) == ["pass"]
	judged({"door.between": ["hold", "tween"]}) == [["fail", "bulkhead_openings[0].between"]]
	judged(outfit.tween_deck_door) == ["pass"]
	judged({"door.between": ["hold", "deck"], "spaces.3.use": "ro-ro"})[0][0] == "undecided"
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bulkhead_openings": null}).exempt == "bulkhead_openings is not given: see 12.4"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
