package solas90.recesses_test

import data.lib.example
import data.lib.studies
import data.solas90.recesses

run(changes) := result if result := recesses with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

outboard(length) := judged([studies.stepped, {"survey.bulkheads.0.step.outboard_length": length}])

test_any_part_outboard_is_a_step if {
	outboard(0.000999) == [["pass", "bulkheads[0]"]]
	outboard(0.001) == [["not-applicable", "bulkheads[0]"]]
	outboard(null) == [["not-applicable", "bulkheads[0]"]]
}

test_exemptions if {
	judged({}) == "exempt"
	judged([studies.stepped, example.cargo_ship]) == "exempt"
}
