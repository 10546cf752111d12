package solas90.cargo_piercings_test

import data.lib.example
import data.lib.outfit
import data.solas90.cargo_piercings

run(changes) := result if result := cargo_piercings with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := object.union(outfit.old, example.cargo_ship)

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"door_facts.bulkhead": 94}])
	judged([ship, {"bulkhead_openings": null}])[0] == ["undecided", "bulkhead_openings"]
	judged(outfit.old) == "exempt"
}

test_any_number_of_pipes_with_any_valve if {
	other := object.union(outfit.pipe, {"valve": "other"})
	statuses([ship, {"forepeak_pipes": [other, other]}]) == {"pass"}
	"fail" in statuses([ship, {"pipe.valve": "none"}])
	"fail" in statuses([ship, {"pipe.material": "cast-iron"}])
	judged([ship, outfit.collision_step([93, 95.1])])[0] == ["fail", 4.9, 5]
}
