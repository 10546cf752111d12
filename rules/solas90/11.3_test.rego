package solas90.cargo_reference_point_test

import data.lib.example
import data.lib.outfit
import data.solas90.cargo_reference_point

run(changes) := result if result := cargo_reference_point with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := cargo_reference_point.workings({}) with input as outfit.facts(changes)
}

ship := object.union(outfit.old, example.cargo_ship)

test_met_and_not_met if {
	run([ship, {"arrangement.foremost_under_water": 102}]).findings[0].actual == 1
	judged([ship, {"arrangement": null}]) == "silent"
	judged(outfit.old) == "exempt"
	steps_of(ship).L[0] == 100
}
