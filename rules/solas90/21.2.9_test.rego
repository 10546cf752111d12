package solas90.bilge_main_test

import data.lib.example
import data.lib.outfit
import data.solas90.bilge_main

run(changes) := result if result := bilge_main with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := bilge_main.workings({}) with input as outfit.facts(changes)
}

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses([ship, {"particulars.breadth": 18, "bilge.main_bore": 109}]) == {"pass"}
	"fail" in statuses([ship, {"particulars.breadth": 18, "bilge.main_bore": 109}, {"bilge.main_bore": 108}])
	judged([ship, {"bilge": null}]) == "exempt"
	steps_of(ship).D[0] == 7
}
