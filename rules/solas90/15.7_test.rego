package solas90.door_design_test

import data.lib.example
import data.lib.outfit
import data.solas90.door_design

run(changes) := result if result := door_design with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"door.hand_closing_time": 91}])
	judged([ship, {"bulkhead_openings": null}]) == "exempt"
}
