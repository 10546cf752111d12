package solas2009.final_stage_test

import data.lib.example
import data.lib.studies
import data.solas2009.final_stage

run(changes) := result if result := final_stage with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

test_figures if {
	run({}).target == {"range": 16, "lever": 0.12}
	run({}).heels == [7, 15]
	run(example.cargo_ship).heels == [25, 30]
	judged({}) == ["not-applicable"]
}
