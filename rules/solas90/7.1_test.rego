package solas90.deck_steps_test

import data.lib.example
import data.lib.studies
import data.solas90.deck_steps

run(factor, changes) := result if {
	result := deck_steps with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

judged(factor, changes) := example.outcome(run(factor, changes))

without_factor(changes) := example.outcome(result) if {
	result := deck_steps with input as studies.facts([changes, {"ship.passengers": null}])
}

step(length) := [
	{"survey.deck_steps": [{"x": 41, "z": 6}], "declarations": [{"matter": "shell-to-upper-deck", "reference": "S-1"}]},
	studies.lengths({"deck step at 41": length}),
]

test_twice_the_permissible_length if {
	judged(0.5, step(70)) == [["pass", 70, 70], ["pass", "declarations[0]"]]
	judged(0.5, step(69.9))[0] == ["fail", 70, 69.9]
	judged(0.5, step(null)) == "silent"
}

test_the_shell_needs_a_declaration if {
	judged(0.5, array.concat(step(70), [{"declarations": []}]))[1] == ["undecided", "declarations"]
}

test_the_lower_line_runs_the_whole_length if {
	some request in run(0.5, step(70)).requests
	[request.x, example.rounded(request.permeability), request.lowered] == [55, 0.736, {"x": [0, 100], "z": 6}]
}

test_exemptions if {
	judged(0.5, {}) == "exempt"
	judged(0.5, array.concat(step(70), [example.cargo_ship])) == "exempt"
	judged(0.5, array.concat(step(70), [{"survey.compartments": [studies.compartments[0]]}])) == "exempt"
	without_factor(step(70)[0]) == "exempt"
}
