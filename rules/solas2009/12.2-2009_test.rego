package solas2009.reference_point_test

import data.lib.example
import data.lib.outfit
import data.solas2009.reference_point

run(changes) := result if result := reference_point with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := reference_point.workings({}) with input as outfit.facts(changes)
}

shift(metres, reach) := run([outfit.length(metres), bulb]).findings[0].actual if {
	bulb := {"arrangement.foremost_under_water": 100 + reach}
}

test_the_least_of_three if {
	[shift(150, 4), shift(150, 6), shift(250, 8), shift(150, -1)] == [2, 2.25, 3, 0]
}

test_an_older_passenger_ship_is_measured_on_its_waterline if {
	shorter := {"arrangement.stem": 99, "particulars.waterline_length": 98}
	run([outfit.old, shorter]).x == 99.5
	steps_of([outfit.old, shorter]).L[0] == 98
	run([outfit.old, shorter, example.cargo_ship]).x == 100
	run(shorter).length == 100
}

test_unmeasured if {
	judged({"arrangement": null}) == "silent"
}

test_the_perpendicular_is_the_measured_one if {
	run({"dimensions.forward_perpendicular": 110}).x == run({}).x
	run({"particulars.forward_perpendicular": 101}).x == 101
}
