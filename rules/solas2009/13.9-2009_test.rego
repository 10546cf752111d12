package solas2009.tween_deck_doors_test

import data.lib.example
import data.lib.outfit
import data.solas2009.tween_deck_doors

run(changes) := result if result := tween_deck_doors with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

door(changes) := judged([outfit.tween_deck_door, changes])

test_it_is_for_the_administration if {
	[found[0] | some found in door({})] == ["pass", "pass", "pass", "pass", "undecided"]
	door({})[0] == ["pass", 4, 4]
	judged({}) == ["not-applicable"]
}

test_each_condition if {
	door({"door_facts.shell_distance": 3.99})[0][0] == "fail"
	door({"door.between": ["hold", "engine"]})[1][0] == "fail"
	door({"door.at_sea": "used"})[2][0] == "fail"
	door({"door.remote_closing": true})[3][0] == "fail"
	door({"door.remote_closing": null})[3][0] == "undecided"
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bulkhead_openings": null}).exempt == "bulkhead_openings is not given: see 12.4"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
