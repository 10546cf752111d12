package solas2009.damage_control_test

import data.lib.example
import data.solas2009.damage_control

run(changes) := result if result := damage_control with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

declared := {"declarations": [{"matter": "damage-control-information", "reference": "DC-1"}]}

test_declared_or_open if {
	judged(declared) == [["pass", "declarations[0]"]]
	judged([example.cargo_ship, {"declarations": []}]) == [["undecided", "declarations"]]
	judged({}) == ["not-applicable"]
}

test_guidance_on_survival_goes_with_the_index if {
	contains(run(declared).findings[0].message, "survival")
	not contains(run([declared, {"ship.type": "oil-tanker"}]).findings[0].message, "survival")
}
