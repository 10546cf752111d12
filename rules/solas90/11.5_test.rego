package solas90.cargo_bow_extension_test

import data.lib.example
import data.lib.outfit
import data.solas90.cargo_bow_extension

run(changes) := result if result := cargo_bow_extension with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := object.union(outfit.old, example.cargo_ship)

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"undecided" in statuses([ship, {"declarations": []}])
	judged(outfit.old) == "exempt"
}
