package solas90.auxiliary_steering_test

import data.lib.example
import data.lib.outfit
import data.solas90.auxiliary_steering

run(changes) := result if result := auxiliary_steering with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"gear.auxiliary.time": 61}])
	judged([ship, {"steering_gear": null}]) == "exempt"
}
