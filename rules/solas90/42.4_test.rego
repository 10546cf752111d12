package solas90.transitional_source_test

import data.lib.example
import data.lib.outfit
import data.solas90.transitional_source

run(changes) := result if result := transitional_source with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"power.transitional_minutes": 29}])
	judged([ship, {"emergency_power": null}]) == "exempt"
}
