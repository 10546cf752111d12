package solas2009.bulkhead_steps_test

import data.lib.example
import data.lib.outfit
import data.solas2009.bulkhead_steps

run(changes) := result if result := bulkhead_steps with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_within_the_limits if {
	judged(outfit.collision_step([92, 95])) == [["pass", 5, 5], ["pass", 8, 8]]
	judged(outfit.collision_step([91.9, 95.1])) == [["fail", 4.9, 5], ["undecided", 8.1, 8]]
}

test_no_step if {
	judged({}) == "exempt"
	judged({"bulkhead_steps": [{"bulkhead": 20, "x": [19, 21]}]}) == "exempt"
}
