package solas90.door_closing_test

import data.lib.example
import data.lib.outfit
import data.solas90.door_closing

run(changes) := result if result := door_closing with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"door.bridge_closing_time": 61}])
	judged([ship, {"bulkhead_openings": null}]) == "exempt"
}
