package solas90.cargo_machinery_bulkheads_test

import data.lib.example
import data.lib.outfit
import data.solas90.cargo_machinery_bulkheads

run(changes) := result if result := cargo_machinery_bulkheads with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := object.union(outfit.old, example.cargo_ship)

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"bulkheads": [6, 94], "compartments.3.ordinal": 1}])
	judged(outfit.old) == "exempt"
}
