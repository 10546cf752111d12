package solas90.cargo_stern_tubes_test

import data.lib.example
import data.lib.outfit
import data.solas90.cargo_stern_tubes

run(changes) := result if result := cargo_stern_tubes with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := object.union(outfit.old, example.cargo_ship)

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"undecided" in statuses([ship, {"declarations": []}])
	judged([ship, {"stern_tubes": null}])[0] == ["undecided", "stern_tubes"]
	judged(outfit.old) == "exempt"
}
