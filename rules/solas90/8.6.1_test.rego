package solas90.metacentric_height_test

import data.lib.example
import data.solas90.metacentric_height

run(changes) := result if {
	result := metacentric_height with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := metacentric_height.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

gm(metres) := {"case.symmetrical": true, "case.gm": metres}

test_gm if {
	judged(gm(0.051)) == [["pass", 0.051, 0.05]]
	judged(gm(0.05)) == [["pass", 0.05, 0.05]]
	judged(gm(0.0499)) == [["fail", 0.0499, 0.05]]
	judged(gm(0)) == [["fail", 0, 0.05]]
	judged(gm(null)) == ["fail"]
}

test_unsymmetrical_flooding if {
	judged({"case.gm": -1}) == ["not-applicable"]
}

test_ships_covered if {
	judged(example.cargo_ship) == "exempt"
	not run({}).unconfirmed
	run([example.built("1990-04-28"), {"ship.type": "passenger"}]).unconfirmed
}

test_workings if {
	steps_of(example.subject, {}).GM[0] == 1
	steps_of(example.subject, gm(null)).range[0] == 20
}
