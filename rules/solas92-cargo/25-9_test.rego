package solas92_cargo.openings_test

import data.lib.example
import data.lib.outfit
import data.solas92_cargo.openings

run(changes) := result if result := openings with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := object.union(outfit.old, example.cargo_ship)

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"door.hand_gear": false}])
	judged([ship, {"bulkhead_openings": null}]) == "exempt"
}
