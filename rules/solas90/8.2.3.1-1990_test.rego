package solas90.full_range_test

import data.lib.example
import data.solas90.full_range

run(changes) := result if {
	result := full_range with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := full_range.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

test_range if {
	run({"dry.range": 15}).findings == [{
		"status": "pass", "subject": example.subject, "actual": 15, "at_least": 15,
		"quantity": {"name": "range", "label": "range", "unit": "deg"},
	}]
	judged({"dry.range": 15.01}) == [["pass", 15.01, 15]]
	judged({"dry.range": 14.99}) == [["fail", 14.99, 15]]
	run({"case.residual": example.lost}).findings[0].note == "the ship finds no equilibrium"
}

test_a_missing_case_or_figure_is_a_fault if {
	judged({"dry.range": null}) == "silent"
	judged({"damage.count": 2}) == "silent"
}

test_ships_from_before_solas90 if {
	judged([example.built("1990-04-28"), {"ship.type": "passenger"}]) == "exempt"
	run([example.old_ferry("1998-06-30", 0.92), example.ports([])]).dormant.due == "2002-10-01"
}

test_workings if {
	steps_of(example.subject, {}).range[0] == 20
}
