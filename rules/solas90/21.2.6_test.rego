package solas90.pump_capacity_test

import data.lib.example
import data.lib.outfit
import data.solas90.pump_capacity

run(changes) := result if result := pump_capacity with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := pump_capacity.workings({}) with input as outfit.facts(changes)
}

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses([ship, {"particulars.breadth": 18}]) == {"pass"}
	"fail" in statuses([ship, {"particulars.breadth": 18}, {"bilge.pumps.0.capacity": 67}])
	judged([ship, {"bilge": null}]) == "exempt"
	steps_of(ship).D[0] == 7
}
