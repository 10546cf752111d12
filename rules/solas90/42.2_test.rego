package solas90.emergency_periods_test

import data.lib.example
import data.lib.outfit
import data.solas90.emergency_periods

run(changes) := result if result := emergency_periods with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"power.hours.lighting": 17}])
	judged([ship, {"emergency_power": null}]) == "exempt"
}
