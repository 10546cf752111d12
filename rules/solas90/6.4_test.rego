package solas90.ordinary_factor_test

import data.lib.example
import data.lib.studies
import data.solas90.ordinary_factor

run(changes) := result if result := ordinary_factor with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := ordinary_factor.workings(subject) with input as studies.facts(changes)
}

carrying(passengers, length, numeral) := studies.to(5, value) if {
	changes := {"particulars.waterline_length": length, "ship.passengers": passengers}
	value := ordinary_factor.value with input as studies.facts(changes) with data.solas90.criterion.value as numeral
}

factor(length, numeral) := carrying(600, length, numeral)

test_vectors if {
	factor(70, 100) == 1
	factor(100, 60) == 1
	factor(100, 100) == 0.8719
	factor(150, 20) == 0.82667
	factor(150, 73) == 0.5
	factor(200, 40) == 0.55764
	factor(200, 45) == 0.5
	factor(250, 123) == 0.32567
}

test_breakpoints_of_length if {
	factor(131, 23) == 0.99972
	factor(131, 90) == 0.67861
	factor(130.99, 90) == 0.67876
	factor(79, 123) == 0.99892
	factor(79, 122.9) == 1
	factor(78.99, 123) == 1
	factor(100, 130) == 0.70241
}

test_bounds_of_the_drop_to_a_half if {
	factor(200, 44.99) == 0.54647
	factor(150, 71.2) == 0.6502
	factor(150, 71.3) == 0.5
	factor(200, 65.6) == 0.5
	factor(200, 66) == 0.49942
}

test_few_passengers if {
	carrying(26, 130, 123) == 1
	carrying(26, 129.9, 123) == 0.52471
	carrying(50, 200, 123) == 1
	carrying(51, 200, 123) == 0.37177
	run({"ship.passengers": 15}).unconfirmed
	not run({}).unconfirmed
}

test_findings if {
	judged({}) == ["pass"]
	judged({"ship.passengers": null}) == ["not-applicable"]
	judged({"ship.passengers": null, "particulars.waterline_length": 70}) == ["pass"]
	judged(example.cargo_ship) == "exempt"
}

test_workings if {
	object.filter(steps_of({}, {}), {"L", "F", "V"}) == {"L": 100, "F": 1, "V": 22000}
}
