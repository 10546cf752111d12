package solas90.bilge_pumps_test

import data.lib.example
import data.lib.outfit
import data.solas90.bilge_pumps

run(changes) := result if result := bilge_pumps with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := bilge_pumps.workings({}) with input as outfit.facts(changes)
}

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"bilge.pumps": []}])
	judged([ship, {"bilge": null}]) == "exempt"
	steps_of([ship, {"ship.passengers": 0}]).numeral[0] == 3.6
}
