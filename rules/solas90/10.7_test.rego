package solas90.machinery_bulkheads_test

import data.lib.example
import data.lib.outfit
import data.solas90.machinery_bulkheads

run(changes) := result if result := machinery_bulkheads with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"bulkheads": [6, 94], "compartments.3.ordinal": 1}])
	judged([ship, example.cargo_ship]) == "exempt"
}
