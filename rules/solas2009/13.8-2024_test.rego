package solas2009.tween_deck_doors_2024_test

import data.lib.example
import data.lib.outfit
import data.solas2009.tween_deck_doors_2024

run(changes) := result if result := tween_deck_doors_2024 with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.edition_2024

test_met_and_not_met if {
	statuses([ship, outfit.tween_deck_door]) == {"pass", "undecided"}
	"fail" in statuses([ship, outfit.tween_deck_door, {"door_facts.shell_distance": 3.9}])
	judged([ship, {"bulkhead_openings": null}]) == "exempt"
}
