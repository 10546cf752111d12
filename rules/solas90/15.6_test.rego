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

test_an_older_ship_is_bound_from_1992 if {
	old := [ship, {"ship.keel_laid": "1982-01-01", "door.kind": "hinged-door"}]
	"fail" in statuses(array.concat(old, [example.on("1992-02-01")]))
	not "fail" in statuses(array.concat(old, [example.on("1992-01-31")]))
}

test_only_a_door_can_be_kept_shut if {
	old := {"ship.keel_laid": "1988-01-01", "door.at_sea": "closed"}
	statuses([ship, old, {"door.kind": "hinged-door"}]) == {"not-applicable"}
	statuses([ship, old, {"door.kind": "duct"}]) == {"undecided"}
}
