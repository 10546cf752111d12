package solas90.second_bulkhead_test

import data.lib.example
import data.lib.studies
import data.solas90.second_bulkhead

run(factor, changes) := result if {
	result := second_bulkhead with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

judged(factor, changes) := example.outcome(run(factor, changes))

without_factor(changes) := example.outcome(result) if {
	result := second_bulkhead with input as studies.facts([changes, {"ship.passengers": null}])
}

steps_of(subject, factor, changes) := studies.values(listed) if {
	listed := second_bulkhead.workings(subject) with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

floodable(length) := studies.lengths({"from the forward perpendicular": length})

test_within_the_permissible_length if {
	judged(0.5, floodable(120)) == [["pass", 60, 60]]
	judged(0.5, floodable(119.9)) == [["fail", 60, 59.95]]
	judged(0.5, floodable(null)) == "silent"
	run(0.5, {}).requests == {{"id": "from the forward perpendicular", "x": 70, "permeability": 0.63}}
}

test_a_collision_bulkhead_alone_fails if {
	judged(0.5, {"survey.compartments": array.slice(studies.compartments, 2, 4)}) == [["fail", "bulkheads"]]
	judged(0.5, {"survey.compartments": [studies.compartments[0]]}) == [["fail", "bulkheads"]]
	judged(0.5, [floodable(120), {"survey.compartments.0": null}]) == [["pass", 60, 60]]
}

test_exemptions if {
	judged(0.5, {"particulars.waterline_length": 99.99}) == "exempt"
	judged(0.5, example.cargo_ship) == "exempt"
	without_factor({}) == "exempt"
}

test_workings if {
	steps_of({}, 0.5, floodable(120)) == {"floodable length": 120, "factor of subdivision": 0.5}
}
