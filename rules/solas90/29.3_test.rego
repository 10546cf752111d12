package solas90.main_steering_test

import data.lib.example
import data.lib.outfit
import data.solas90.main_steering

run(changes) := result if result := main_steering with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"gear.main.time": 29}])
	judged([ship, {"steering_gear": null}]) == "exempt"
}
