package solas2009.lower_holds_test

import data.lib.example
import data.lib.studies
import data.solas2009.lower_holds

run(changes) := result if result := lower_holds with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

hold(x, above_keel) := {"spaces.0": studies.space("hold", "ro-ro", x, above_keel)}

test_height if {
	judged(hold([20, 90], 2)) == [["pass", 2, 2]]
	judged(hold([20, 90], 1.99)) == [["undecided", 1.99, 2]]
	judged([hold([20, 90], 3), {"particulars.breadth": 31}]) == [["pass", 3, 3]]
}

test_only_holds_that_cross_a_bulkhead if {
	judged(hold([40, 90], 1)) == "exempt"
	judged({"spaces.0.x": [20, 90]}) == "exempt"
	judged([hold([20, 90], 1), example.cargo_ship]) == "exempt"
}
