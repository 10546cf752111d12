package solas90.machinery_doors_test

import data.lib.example
import data.lib.outfit
import data.solas90.machinery_doors

run(changes) := result if result := machinery_doors with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, outfit.two_doors({"id": "second"})])
	judged([ship, {"bulkhead_openings": null}]) == "exempt"
}
