package solas90.bilge_system_test

import data.lib.example
import data.lib.outfit
import data.solas90.bilge_system

run(changes) := result if result := bilge_system with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"bilge.undrained": ["hold"]}])
	judged([ship, {"bilge": null}])[0] == ["undecided", "bilge"]
}
