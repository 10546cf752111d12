package solas92_cargo.factor_test

import data.lib.example
import data.lib.studies
import data.solas92_cargo.factor

run(changes) := result if result := factor with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

test_figures if {
	object.remove(run({}).survival, {"permeabilities"}) == {
		"formulas": "1992", "target": {"range": 20, "lever": 0.1}, "heel": [25, 30],
		"equalization_time": 600, "escape_routes": false,
	}
	[[row.condition, row.weight, row.level] | some row in run({}).loadings] == [["ds", 0.5, true], ["dp", 0.5, true]]
	judged({}) == ["not-applicable"]
}
