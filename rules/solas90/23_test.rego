package solas90.damage_control_test

import data.lib.example
import data.solas90.damage_control

judged(changes) := example.outcome(result) if result := damage_control with input as example.facts(changes)

test_declared_or_open if {
	declaration := {"matter": "damage-control-information", "reference": "DC"}
	judged({"declarations": [declaration]}) == [["pass", "declarations[0]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
	judged(example.cargo_ship) == "exempt"
}
