package solas90.extent_test

import data.lib.example
import data.solas90.extent

run(changes) := result if result := extent with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := extent.workings(subject) with input as example.facts(changes)
}

length(metres) := example.rounded(run({"particulars.waterline_length": metres}).length)

test_length if {
	[length(100), length(171), length(266), length(300)] == [6, 8.13, 10.98, 11]
}

test_the_study_must_use_the_whole_extent if {
	judged({}) == [["pass", 6, 6], ["pass", 4, 4], ["pass", 1, 1]]
	less := {"plan.length": 5.99, "plan.penetration": 3.99, "damage.count": 0}
	judged(less) == [["fail", 5.99, 6], ["fail", 3.99, 4], ["fail", 0, 1]]
	judged({"damage": null}) == "silent"
}

test_cargo_ships if {
	judged(example.cargo_ship) == "exempt"
}

test_workings if {
	steps_of({}, {}) == {"damage length": [6, "min(3 + 0.03 × 100.00, 11)"], "penetration": [4, "20.00 / 5"]}
}
