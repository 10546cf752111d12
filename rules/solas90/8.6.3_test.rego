package solas90.margin_line_test

import data.lib.example
import data.solas90.margin_line

run(changes) := result if {
	result := margin_line with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := margin_line.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

test_margin_line if {
	judged({}) == [["pass", 0.5, 0]]
	judged({"case.margin_line": 0}) == [["pass", 0, 0]]
	judged({"case.margin_line": -0.001}) == [["fail", -0.001, 0]]
	judged({"case.margin_line": null, "case.residual": example.lost}) == ["fail"]
}

test_a_ship_built_from_2009 if {
	judged([example.built("2008-12-31"), {"case.margin_line": -0.1}]) == [["fail", -0.1, 0]]
	judged([example.built("2009-01-01"), {"case.margin_line": -0.1}]) == [["undecided", -0.1, 0]]
	judged([example.built("2009-01-01"), {"case.margin_line": null, "case.residual": example.lost}]) == ["fail"]
}

test_a_missing_case_or_figure_is_a_fault if {
	judged({"case.margin_line": null}) == "silent"
	judged({"damage.count": 2}) == "silent"
}

test_ships_covered if {
	judged(example.cargo_ship) == "exempt"
	not run({}).unconfirmed
	run([example.built("1990-04-28"), {"ship.type": "passenger"}]).unconfirmed
}

test_workings if {
	steps_of(example.subject, {})["margin line"][0] == 0.5
}
