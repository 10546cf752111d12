package solas2009.intermediate_test

import data.lib.example
import data.lib.studies
import data.solas2009.intermediate

run(changes) := result if result := intermediate with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

plan(method, changes) := found if found := intermediate.plan(method) with input as studies.facts(changes)

test_passenger_ships if {
	plan("solas2009", {}) == {
		"fractions": [0.25, 0.5, 0.75], "target": {"range": 7, "lever": 0.05},
		"instant": 60, "heel": 15, "openings": false,
	}
	plan("solas2020", {}).openings == false
	plan("solas2024", {}).openings == true
}

test_cargo_ships_from_2020_with_cross_flooding if {
	plan("solas2024", [example.cargo_ship, studies.cross_flooded]).heel == 30
	plan("solas2024", [example.cargo_ship, studies.cross_flooded]).openings == false
	not plan("solas2009", [example.cargo_ship, studies.cross_flooded])
	not plan("solas2020", example.cargo_ship)
}

test_each_space_needs_an_air_pipe if {
	vented := {"air_pipes": [{"space": "P"}, {"space": "S"}]}
	judged([studies.cross_flooded, vented]) == [["pass", "cross_flooding[0]"], "pass"]
	judged([studies.cross_flooded, {"air_pipes": [{"space": "P"}]}])[2] == ["undecided", "air_pipes"]
}

test_exemptions if {
	judged({}) == "exempt"
	judged([studies.cross_flooded, {"ship.type": "oil-tanker"}]) == "exempt"
}
