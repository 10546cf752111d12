package solas90.permeability_test

import data.lib.example
import data.solas90.permeability

run(changes) := result if result := permeability with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_table if {
	{row.use: row.value | some row in permeability.table} == {
		"stores": 0.6, "dry-cargo": 0.6, "container": 0.65, "machinery": 0.85, "ro-ro": 0.9,
		"accommodation": 0.95, "void": 0.95, "liquid": 0.95, "cargo-liquid": 0.95,
	}
}

test_a_lower_permeability_is_for_the_administration if {
	judged({}) == ["pass"]
	judged({"submission.spaces.0.permeability": 0.85, "submission.spaces.1.permeability": 1}) == ["pass"]
	judged({"submission.spaces.0.permeability": 0.849}) == [["undecided", 0.849, 0.85]]
	run({"submission.spaces.1.permeability": 0}).findings[0].field == "spaces[1].permeability"
}

test_cargo_ships if {
	judged(example.cargo_ship) == "exempt"
}
