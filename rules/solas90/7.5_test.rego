package solas90.steps_test

import data.lib.example
import data.lib.studies
import data.solas90.steps

run(factor, changes) := result if {
	result := steps with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

judged(factor, changes) := example.outcome(run(factor, changes))

without_factor(changes) := example.outcome(result) if {
	result := steps with input as studies.facts([changes, {"ship.passengers": null}])
}

steps_of(subject, factor, changes) := studies.values(listed) if {
	listed := steps.workings(subject) with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

floodable(pair, under) := [studies.stepped, studies.lengths({"plain 1+2": pair, "under the step at 20": under})]

test_by_the_pair if {
	judged(0.5, floodable(50, 1)) == [["pass", 40, 45]]
	judged(0.5, floodable(44.4, 1)) == [["fail", 40, 39.96]]
	judged(0.4, floodable(50, 1)) == [["pass", 40, 40]]
	judged(0.4, floodable(49.9, 1)) == [["fail", 40, 39.92]]
	judged(0.5, floodable(null, null)) == "silent"
}

test_a_factor_over_nine_tenths_takes_the_permissible_length if {
	judged(0.895, floodable(50, 1)) == [["pass", 40, 45]]
	judged(0.901, floodable(50, 1)) == [["pass", 40, 45.05]]
	judged(1, floodable(40, 1)) == [["pass", 40, 40]]
}

test_by_the_compartment_under_the_step if {
	judged(0.5, floodable(40, 40)) == [["pass", 20, 20]]
	judged(0.5, floodable(40, 39.9)) == [["fail", 40, 36]]
	some request in run(0.5, studies.stepped).requests
	[request.x, example.rounded(request.permeability), request.lowered] == [10, 0.7175, {"x": [0, 20], "z": 3}]
}

test_by_extra_subdivision if {
	declared := {"declarations": [{"matter": "step-extra-subdivision", "reference": "S-1"}]}
	judged(0.5, array.concat(floodable(40, 1), [declared])) == [["pass", "declarations[0]"]]
}

test_a_step_is_relieved_if_it_passes_without_the_pair if {
	run(0.5, floodable(40, 40)).relieved == [20]
	run(0.5, floodable(50, 40)).relieved == []
	run(0.5, floodable(40, 39.9)).relieved == []
}

test_exemptions if {
	judged(0.5, [studies.stepped, {"survey.bulkheads.0.step.outboard_length": 0}]) == "exempt"
	judged(0.5, [studies.stepped, {"survey.bulkheads.0.counts": false}]) == "exempt"
	judged(0.5, [studies.stepped, example.cargo_ship]) == "exempt"
	without_factor(studies.stepped) == "exempt"
}

test_workings if {
	steps_of({"id": "compartment 1+2"}, 0.5, studies.stepped)["permissible length"] == 20
}
