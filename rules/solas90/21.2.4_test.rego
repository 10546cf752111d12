package solas90.pump_availability_test

import data.lib.example
import data.lib.outfit
import data.solas90.pump_availability

run(changes) := result if result := pump_availability with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses([ship, {"bilge.pumps.2.power_space": "cabins"}]) == {"pass"}
	"fail" in statuses([ship, {"bilge.pumps.2.power_space": "cabins"}, {"bilge.pumps.2.space": "engine"}])
	judged([ship, {"bilge": null}]) == "exempt"
}
