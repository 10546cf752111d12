package solas90.cargo_emergency_inclination_test

import data.lib.example
import data.lib.outfit
import data.solas90.cargo_emergency_inclination

run(changes) := result if result := cargo_emergency_inclination with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := object.union(outfit.old, example.cargo_ship)

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"power.list": 22}])
	judged([ship, {"emergency_power": null}]) == "exempt"
}
