package solas2009.permeability_test

import data.lib.example
import data.lib.studies
import data.solas2009.permeability

run(changes) := result if result := permeability with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

at(id) := {row.use: row.value | some row in run({}).table; row.condition == id}

test_table if {
	at("ds") == {"dry-cargo": 0.7, "container": 0.7, "cargo-liquid": 0.7, "ro-ro": 0.9}
	at("dp") == {"dry-cargo": 0.8, "container": 0.8, "cargo-liquid": 0.8, "ro-ro": 0.9}
	{row.use: row.value | some row in run({}).table; not row.condition} == {
		"stores": 0.6, "machinery": 0.85, "accommodation": 0.95, "void": 0.95, "liquid": 0.95,
		"dry-cargo": 0.95, "container": 0.95, "cargo-liquid": 0.95, "ro-ro": 0.95,
	}
}

test_a_stated_value_is_set_against_the_highest if {
	judged({"submission.spaces.1.permeability": 0.95}) == ["pass"]
	judged({"submission.spaces.1.permeability": 0.949}) == [["undecided", 0.949, 0.95]]
	judged({"ship.type": "oil-tanker"}) == "exempt"
}
