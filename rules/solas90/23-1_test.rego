package solas90.cargo_damage_control_test

import data.lib.example
import data.solas90.cargo_damage_control

judged(changes) := example.outcome(result) if {
	result := cargo_damage_control with input as example.facts([{"declarations": []}, example.cargo_ship, changes])
}

test_dry_cargo_ships_from_february_1992 if {
	judged(example.built("1992-02-01")) == [["undecided", "declarations"]]
	judged(example.built("1992-01-31")) == "exempt"
	judged({"ship.type": "oil-tanker"}) == "exempt"
	judged({"ship.type": "passenger"}) == "exempt"
}
