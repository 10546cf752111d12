package solas2009.door_design_2024_test

import data.lib.example
import data.lib.outfit
import data.solas2009.door_design_2024

run(changes) := result if result := door_design_2024 with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.edition_2024

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"door.hand_closing_time": 91}])
	judged([ship, {"bulkhead_openings": null}]) == "exempt"
}
