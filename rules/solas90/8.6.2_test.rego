package solas90.heel_test

import data.lib.example
import data.solas90.heel

run(changes) := result if {
	result := heel with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := heel.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

heeling(degrees, compartments) := {"dry.heel": degrees, "case.compartments": compartments}

liner_of_1985 := {"ship.keel_laid": "1985-06-01", "ship.type": "passenger"}

test_one_compartment if {
	judged({}) == [["pass", 2, 7]]
	judged(heeling(7, 1)) == [["pass", 7, 7]]
	judged(heeling(7.01, 1)) == [["fail", 7.01, 7]]
}

test_more_compartments_by_permission if {
	judged(heeling(7, 2)) == [["pass", 7, 7]]
	judged(heeling(7.01, 2)) == [["undecided", 7.01, 7]]
	judged(heeling(12, 2)) == [["undecided", 12, 7]]
	judged(heeling(12.01, 2)) == [["fail", 12.01, 7]]
}

test_wings_that_may_be_two_compartments if {
	wings := {"case.milder": {"standard": 2, "compartments": 2}}
	judged([wings, heeling(7, 1)]) == [["pass", 7, 7]]
	judged([wings, heeling(12, 1)]) == [["undecided", 12, 7]]
	judged([wings, heeling(12.01, 1)]) == [["fail", 12.01, 7]]
}

test_before_solas90 if {
	judged([liner_of_1985, heeling(15, 1)]) == [["undecided", 15, 7]]
	judged([liner_of_1985, heeling(15.01, 2)]) == [["fail", 15.01, 7]]
}

test_loll_is_a_heel if {
	judged({"case.symmetrical": true, "dry.heel": 8}) == [["fail", 8, 7]]
	judged({"case.symmetrical": true, "dry.heel": 0}) == ["not-applicable"]
}

test_no_equilibrium if {
	judged({"case.residual": example.lost, "case.symmetrical": true}) == ["fail"]
	judged({"dry.heel": null}) == "silent"
}

test_ships_covered if {
	judged(example.cargo_ship) == "exempt"
	not run({}).unconfirmed
	run([example.built("1990-04-28"), {"ship.type": "passenger"}]).unconfirmed
}

test_workings if {
	steps_of(example.subject, {}).heel[0] == 2
}
