package solas2009.collision_openings_2020_test

import data.lib.example
import data.lib.outfit
import data.solas2009.collision_openings_2020

run(changes) := result if result := collision_openings_2020 with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.edition_2020

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"door_facts.bulkhead": 94}])
	judged([ship, {"bulkhead_openings": null}])[0] == ["undecided", "bulkhead_openings"]
}
