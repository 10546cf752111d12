package solas90.cargo_emergency_source_test

import data.lib.example
import data.lib.outfit
import data.solas90.cargo_emergency_source

run(changes) := result if result := cargo_emergency_source with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := object.union(outfit.old, example.cargo_ship)

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"power.flashpoint": 42}])
	judged([ship, {"emergency_power": null}]) == "exempt"
}
