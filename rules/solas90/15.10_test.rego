package solas90.tween_deck_doors_test

import data.lib.example
import data.lib.outfit
import data.solas90.tween_deck_doors

run(changes) := result if result := tween_deck_doors with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses([ship, outfit.tween_deck_door]) == {"pass", "undecided"}
	"fail" in statuses([ship, outfit.tween_deck_door, {"door_facts.shell_distance": 3.9}])
	judged([ship, {"bulkhead_openings": null}]) == "exempt"
}
