package solas92_cargo.permeability_test

import data.lib.example
import data.lib.studies
import data.solas92_cargo.permeability

run(changes) := result if result := permeability with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

hold(value) := judged({"submission.spaces.0": {"id": "hold", "use": "dry-cargo", "permeability": value}})

test_table if {
	{row.use: row.value | some row in run({}).table} == {
		"stores": 0.6, "dry-cargo": 0.7, "container": 0.7, "machinery": 0.85, "ro-ro": 0.9,
		"accommodation": 0.95, "void": 0.95, "liquid": 0.95, "cargo-liquid": 0.95,
	}
}

test_a_lower_value_needs_acceptance if {
	hold(0.7) == ["pass"]
	hold(0.699) == [["undecided", 0.699, 0.7]]
}
