package italy_circ446.raised_curve_test

import data.italy_circ446.raised_curve
import data.lib.example
import data.lib.studies

run(factor, changes) := result if {
	result := raised_curve with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

judged(factor, changes) := example.outcome(run(factor, changes))

without_factor(changes) := example.outcome(result) if {
	result := raised_curve with input as studies.facts([changes, {"ship.passengers": null}])
}

steps_of(subject, factor, changes) := studies.values(listed) if {
	listed := raised_curve.workings(subject) with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

raised(hold, pair) := [studies.long_hold, studies.lengths({
	"plain 3": 60, "raised 1": 40, "raised 2": 40, "raised 3": hold, "raised 4": 10,
	"raised 2+3": pair, "raised 3+4": 60,
})]

test_the_triangle_under_the_raised_curve if {
	judged(0.5, raised(100, 70)) == [["pass", 50, 50]]
	judged(0.5, raised(99.9, 69.9)) == [["fail", 50, 49.95], ["fail", 70, 69.9], ["pass", 60, 60]]
	judged(0.5, raised(99.9, 70))[0] == ["not-applicable", 50, 49.95]
	judged(0.5, raised(null, 70)) == "silent"
	without_factor(studies.long_hold) == "exempt"
}

test_workings if {
	steps_of({"id": "compartment 3"}, 0.5, raised(100, 70)).permeability == 0.3
}
