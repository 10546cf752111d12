package solas90.power_units_test

import data.lib.example
import data.lib.outfit
import data.solas90.power_units

run(changes) := result if result := power_units with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses([ship, {"ship.gross_tonnage": 70000}]) == {"pass"}
	"fail" in statuses([ship, {"ship.gross_tonnage": 70000}, {"gear.power_units": 1}])
	judged([ship, {"steering_gear": null}]) == "exempt"
}
