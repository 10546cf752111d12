package solas90.cargo_emergency_position_test

import data.lib.example
import data.lib.outfit
import data.solas90.cargo_emergency_position

run(changes) := result if result := cargo_emergency_position with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := object.union(outfit.old, example.cargo_ship)

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"power.at": [50, 0, 11]}])
	judged([ship, {"emergency_power": null}])[0] == ["undecided", "emergency_power"]
	judged(outfit.old) == "exempt"
}
