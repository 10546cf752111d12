package lib.cases_test

import data.lib.cases
import data.lib.example

test_of if {
	cases.of(example.subject).gm == 1 with input as example.ferry
	not cases.of({"condition": "dl"}) with input as example.ferry
}

test_condition_steps if {
	steps := cases.condition_steps("ds") with input as example.ferry
	[[step.value, object.get(step, "field", "")] | some step in steps] == [
		[5, "conditions[1]"], [12000, "conditions[1]"],
		[9, "conditions[1].kg"], [0.1, ""],
	]
}

test_a_stated_permeability_replaces_that_of_the_use if {
	facts := example.facts({"submission.spaces.1.permeability": 0.95})
	steps := cases.flooding_steps(example.subject, {"machinery": 0.85, "ro-ro": 0.9}) with input as facts
	example.figures(steps) == {
		"floodable volume of deck": [4750, "permeability 0.95 × 5000.0 m³"],
		"floodable volume of engine": [850, "permeability 0.85 × 1000.0 m³"],
	}
}

test_curve_steps if {
	[step.value | some step in cases.curve_steps(example.curve)] == [2, 20, 0.2, 0.03, 0.04]
	example.figures(cases.curve_steps(example.curve)).range == [20, "from 2.00° until the lever turns negative"]
	example.figures(cases.curve_steps(example.lost)) == {"range": [0, "the ship finds no equilibrium"]}
}

test_ending_names_the_opening if {
	cases.ending({"end": "opening", "end_at": "V1"}) == "an unprotected opening is immersed (V1)"
}
