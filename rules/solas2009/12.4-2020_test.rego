package solas2009.bulkhead_steps_2020_test

import data.lib.example
import data.lib.outfit
import data.solas2009.bulkhead_steps_2020

run(changes) := result if result := bulkhead_steps_2020 with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.edition_2020

test_met_and_not_met if {
	statuses([ship, outfit.collision_step([93, 95])]) == {"pass"}
	"fail" in statuses([ship, outfit.collision_step([93, 95]), outfit.collision_step([93, 96])])
	judged(ship) == "exempt"
}
