package solas2009.collision_bulkhead_test

import data.lib.example
import data.lib.outfit
import data.solas2009.collision_bulkhead

run(changes) := result if result := collision_bulkhead with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := collision_bulkhead.workings({}) with input as outfit.facts(changes)
}

limits(metres) := [found[2] | some found in array.slice(judged(outfit.length(metres)), 0, 2)]

test_limits_by_length if {
	[limits(60), limits(100), limits(150), limits(250)] == [[3, 6], [5, 8], [7.5, 12], [10, 20]]
}

test_at_and_past_the_limits if {
	judged(outfit.collision_at(95)) == [["pass", 5, 5], ["pass", 5, 8], ["pass", "bulkheads[5]"]]
	judged(outfit.collision_at(95.01))[0] == ["fail", 4.99, 5]
	judged(outfit.collision_at(92))[1] == ["pass", 8, 8]
	judged(outfit.collision_at(91.99))[1] == ["undecided", 8.01, 8]
}

test_a_bulb_moves_the_limits_forward if {
	bulb := [outfit.length(150), {"arrangement.foremost_under_water": 104}]
	judged(array.concat(bulb, [outfit.collision_at(94.5)]))[0] == ["pass", 7.5, 7.5]
	judged(array.concat(bulb, [outfit.collision_at(90)]))[1] == ["pass", 12, 12]
	steps_of(bulb).shift[0] == 2
}

test_it_must_be_there_and_watertight if {
	judged({"compartments.6": {"ordinal": 1, "x": [94, 102]}})[2] == ["fail", "bulkheads[5]"]
	judged({"particulars.collision_bulkhead": null, "bulkheads": []}) == [["fail", "bulkheads"]]
	judged({"particulars.collision_bulkhead": null, "bulkheads": null}) == [["undecided", "bulkheads"]]
	judged({"arrangement": null}) == "silent"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
