package solas90.spacing_test

import data.lib.example
import data.lib.studies
import data.solas90.spacing

run(changes) := result if result := spacing with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

listed(facts) := judged({"survey.bulkheads": [object.union({"x": 20, "listed": 0}, facts)]})

test_spacing if {
	listed({"counts": true, "spacing": 6}) == [["pass", 6, 6]]
	listed({"counts": false, "spacing": 5.99}) == [["not-applicable", 5.99, 6]]
	listed({"counts": true, "spacing": 5.99}) == [["fail", 5.99, 6]]
	listed({"counts": false, "crossed_by": "hold"}) == [["not-applicable", "bulkheads[0]"]]
	listed({"counts": false, "crossed_by": "hold", "partial": true}) == [["not-applicable", "bulkheads[0]"]]
}

test_nothing_to_measure if {
	listed({"counts": true}) == ["not-applicable"]
	judged({}) == ["not-applicable"]
	judged(example.cargo_ship) == "exempt"
}
