package solas90.emergency_position_test

import data.lib.example
import data.lib.outfit
import data.solas90.emergency_position

run(changes) := result if result := emergency_position with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"power.at": [50, 0, 11]}])
	judged([ship, {"emergency_power": null}])[0] == ["undecided", "emergency_power"]
	judged([ship, example.cargo_ship]) == "exempt"
}
