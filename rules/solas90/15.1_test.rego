package solas90.fewest_openings_test

import data.lib.example
import data.lib.outfit
import data.solas90.fewest_openings

run(changes) := result if result := fewest_openings with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"undecided" in statuses([ship, {"declarations": []}])
	judged([ship, {"bulkhead_openings": null}]) == "exempt"
}
