package solas90.area_test

import data.lib.example
import data.solas90.area

run(changes) := result if {
	result := area with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := area.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

test_one_compartment_to_22_degrees if {
	judged({}) == [["pass", 0.03, 0.015]]
	judged({"dry.area_to_22": 0.015}) == [["pass", 0.015, 0.015]]
	judged({"dry.area_to_22": 0.01499}) == [["fail", 0.01499, 0.015]]
}

test_more_compartments_to_27_degrees if {
	judged({"case.compartments": 2, "dry.area_to_22": 0.01}) == [["pass", 0.04, 0.015]]
	judged({"case.compartments": 3, "dry.area_to_27": 0.01499}) == [["fail", 0.01499, 0.015]]
}

test_wings_that_may_be_two_compartments if {
	wings := {"case.milder": {"standard": 2, "compartments": 2}, "dry.area_to_22": 0.01}
	judged([wings, {"dry.area_to_27": 0.015}]) == [["undecided", 0.01, 0.015]]
	judged([wings, {"dry.area_to_27": 0.01499}]) == [["fail", 0.01, 0.015]]
}

test_a_weathertight_opening_under_water if {
	judged({"dry.immersed": "V1"}) == [["pass", 0.03, 0.015], "undecided"]
}

test_a_missing_case_or_figure_is_a_fault if {
	judged({"dry.area_to_22": null}) == "silent"
	judged({"damage.count": 2}) == "silent"
}

test_ships_from_before_solas90 if {
	judged([example.built("1990-04-28"), {"ship.type": "passenger"}]) == "exempt"
	run([example.old_ferry("1998-06-30", 0.92), example.ports([])]).dormant.due == "2002-10-01"
}

test_workings if {
	steps_of(example.subject, {})["area to 22°"][0] == 0.03
}
