package solas90.steering_test

import data.lib.example
import data.lib.outfit
import data.solas90.steering

run(changes) := result if result := steering with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses([ship, {"gear.auxiliary": null}]) == {"pass"}
	"fail" in statuses([ship, {"gear.auxiliary": null}, {"gear.power_units": 1}])
	judged([ship, {"steering_gear": null}])[0] == ["undecided", "steering_gear"]
}
