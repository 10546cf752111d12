package solas90.range_test

import data.lib.example
import data.solas90.range

run(changes) := result if {
	result := range with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := range.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

curve(degrees, area) := {"dry.range": degrees, "dry.area_to_22": area}

test_full_range if {
	judged(curve(15, 0.015)) == [["pass", 15, 15]]
	judged(curve(15, 0.001)) == [["pass", 15, 15]]
	judged(curve(14.99, 0.015)) == [["fail", 14.99, 15]]
	judged({"case.residual": example.lost}) == [["fail", 0, 15]]
}

test_a_larger_area_allows_a_shorter_range if {
	judged(curve(12, 0.01875)) == [["pass", 12, 12]]
	judged(curve(12, 0.018)) == [["fail", 12, 12.5]]
	judged(curve(10, 0.0225)) == [["pass", 10, 10]]
	judged(curve(9.9, 1)) == [["fail", 9.9, 10]]
}

test_wings_that_may_be_two_compartments if {
	wings := [curve(12, 0.018), {"case.milder": {"standard": 2, "compartments": 2}}]
	judged(array.concat(wings, [{"dry.area_to_27": 0.01875}])) == [["undecided", 12, 12.5]]
	judged(array.concat(wings, [{"dry.area_to_27": 0.018}])) == [["fail", 12, 12.5]]
}

test_two_compartments_use_the_area_to_27 if {
	judged([curve(12, 0.01), {"case.compartments": 2, "dry.area_to_27": 0.01875}]) == [["pass", 12, 12]]
}

test_the_shorter_range_came_in_1998 if {
	judged([curve(12, 0.03), example.on("1998-06-30")]) == [["fail", 12, 15]]
	judged([curve(12, 0.03), example.on("1998-07-01")]) == [["pass", 12, 10]]
}

test_missing_figures if {
	judged(curve(12, null)) == [["fail", 12, 15]]
	judged(curve(null, 0.03)) == "silent"
	judged({"damage.count": 2}) == "silent"
}

test_ships_from_before_solas90 if {
	judged([example.built("1990-04-28"), {"ship.type": "passenger"}]) == "exempt"
	run([example.old_ferry("1998-06-30", 0.92), example.ports([])]).dormant.due == "2002-10-01"
}

test_workings if {
	steps_of(example.subject, {}).range[0] == 20
}
