package solas2009.reference_point_2020_test

import data.lib.example
import data.lib.outfit
import data.solas2009.reference_point_2020

run(changes) := result if result := reference_point_2020 with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := reference_point_2020.workings({}) with input as outfit.facts(changes)
}

ship := outfit.edition_2020

test_met_and_not_met if {
	run([ship, {"arrangement.foremost_under_water": 102}]).findings[0].actual == 1
	judged([ship, {"arrangement": null}]) == "silent"
	steps_of(ship).L[0] == 100
}
