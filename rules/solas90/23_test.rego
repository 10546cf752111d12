package solas90.damage_control_test

import data.lib.example
import data.solas90.damage_control

judged(changes) := example.outcome(result) if result := damage_control with input as example.facts(changes)

test_declared_or_open if {
	judged({"declarations": [{"matter": "damage-control-information", "reference": "DC"}]}) == [["pass", "declarations[0]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
	judged(example.cargo_ship) == "exempt"
}
