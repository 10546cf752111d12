package solas90.supplementary_lighting_test

import data.lib.example
import data.lib.outfit
import data.solas90.supplementary_lighting

run(changes) := result if result := supplementary_lighting with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"power.supplementary_lighting_hours": 2}])
	judged([ship, {"emergency_power": null}]) == "exempt"
}
