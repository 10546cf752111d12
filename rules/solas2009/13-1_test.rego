package solas2009.cargo_doors_test

import data.lib.example
import data.lib.outfit
import data.solas2009.cargo_doors

run(changes) := result if result := cargo_doors with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

door(changes) := [found[0] | some found in judged(array.flatten([example.cargo_ship, changes]))]

test_a_door_used_at_sea if {
	door({}) == ["pass", "pass", "pass", "pass", "pass", "pass"]
	door({"door.kind": "rolling-door", "door.hand_gear": false}) == ["pass", "fail", "pass", "fail", "pass", "pass"]
	door({"door.warning_time": 0})[5] == "fail"
	door({"door.warning_time": null})[5] == "undecided"
}

test_other_doors if {
	door({"door.at_sea": "normally-closed", "door.kind": "hinged-door"}) == ["pass", "pass"]
	door({"door.at_sea": "normally-closed", "door.indicators": false}) == ["pass", "fail"]
	door({"door.at_sea": "closed", "door.indicators": false}) == ["pass", "pass"]
	door(outfit.tween_deck_door) == ["pass", "pass", "pass", "pass", "undecided"]
}

test_cargo_ships_with_the_section_only if {
	judged({}) == "exempt"
	judged([example.cargo_ship, {"bulkhead_openings": null}]) == "exempt"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
