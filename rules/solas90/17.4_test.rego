package solas90.deadlights_test

import data.lib.example
import data.lib.outfit
import data.solas90.deadlights

run(changes) := result if result := deadlights with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"light.deadlight": "none"}])
	judged([ship, {"shell_openings": null}]) == "exempt"
	judged([ship, example.cargo_ship, example.built("1998-06-30")]) == "exempt"
	judged([ship, example.cargo_ship, example.built("1998-07-01")]) != "exempt"
}
