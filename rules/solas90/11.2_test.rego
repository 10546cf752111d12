package solas90.cargo_collision_bulkhead_test

import data.lib.example
import data.lib.outfit
import data.solas90.cargo_collision_bulkhead

run(changes) := result if result := cargo_collision_bulkhead with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := cargo_collision_bulkhead.workings({}) with input as outfit.facts(changes)
}

statuses(changes) := {found.status | some found in run(changes).findings}

ship := object.union(outfit.old, example.cargo_ship)

limits(metres) := [found[2] | some found in array.slice(judged([ship, outfit.length(metres)]), 0, 2)]

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, outfit.collision_at(96)])
	judged([ship, {"bulkheads": null}])[0] == ["undecided", "bulkheads"]
	judged(outfit.old) == "exempt"
	steps_of(ship).L[0] == 100
}

test_limits_by_length if {
	[limits(60), limits(100), limits(150), limits(250)] == [[3, 4.8], [5, 8], [7.5, 12], [10, 20]]
	judged([ship, outfit.collision_at(91.9)])[1] == ["undecided", 8.1, 8]
}
