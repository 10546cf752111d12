package solas90.collision_openings_test

import data.lib.example
import data.lib.outfit
import data.solas90.collision_openings

run(changes) := result if result := collision_openings with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"door_facts.bulkhead": 94}])
	judged([ship, {"bulkhead_openings": null}])[0] == ["undecided", "bulkhead_openings"]
	judged([ship, example.cargo_ship]) == "exempt"
}

test_between_cargo_spaces if {
	judged([ship, {"door.between": ["hold", "tween"]}]) == ["pass", ["fail", "bulkhead_openings[0].between"]]
}
