package solas90.non_return_valves_test

import data.lib.example
import data.lib.outfit
import data.solas90.non_return_valves

run(changes) := result if result := non_return_valves with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"undecided" in statuses([ship, {"declarations": []}])
	judged([ship, {"bilge": null}]) == "exempt"
}
