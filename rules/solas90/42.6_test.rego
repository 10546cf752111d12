package solas90.emergency_inclination_test

import data.lib.example
import data.lib.outfit
import data.solas90.emergency_inclination

run(changes) := result if result := emergency_inclination with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"power.list": 22}])
	judged([ship, {"emergency_power": null}]) == "exempt"
}
