package solas90.collision_bulkhead_test

import data.lib.example
import data.lib.outfit
import data.solas90.collision_bulkhead

run(changes) := result if result := collision_bulkhead with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := collision_bulkhead.workings({}) with input as outfit.facts(changes)
}

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

limits(metres) := [found[2] | some found in array.slice(judged([ship, outfit.length(metres)]), 0, 2)]

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, outfit.collision_at(96)])
	judged([ship, {"bulkheads": null}])[0] == ["undecided", "bulkheads"]
	judged([ship, example.cargo_ship]) == "exempt"
	steps_of(ship).L[0] == 100
}

test_limits_by_length if {
	[limits(60), limits(100), limits(150), limits(250)] == [[3, 6], [5, 8], [7.5, 10.5], [12.5, 15.5]]
	judged([ship, outfit.collision_at(92)])[1] == ["pass", 8, 8]
	judged([ship, outfit.collision_at(91.9)])[1] == ["fail", 8.1, 8]
	judged([ship, outfit.collision_step([91.9, 95])])[4] == ["fail", 8.1, 8]
}

test_an_earlier_ship_that_falls_short_is_undecided if {
	judged([ship, outfit.collision_at(96), example.built("1984-08-31")])[0] == ["undecided", 4, 5]
	judged([ship, outfit.collision_at(96), example.built("1984-09-01")])[0] == ["fail", 4, 5]
}
