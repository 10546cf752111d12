package solas90.steering_power_test

import data.lib.example
import data.lib.outfit
import data.solas90.steering_power

run(changes) := result if result := steering_power with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"gear.backup_power.delay": 46}])
	judged([ship, {"steering_gear": null}]) == "exempt"
}
