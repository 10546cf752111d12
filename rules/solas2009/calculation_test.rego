package solas2009.calculation_test

import data.lib.example
import data.lib.studies
import data.solas2009.calculation

plan(method, changes) := found if found := calculation.index_plan(method) with input as studies.facts(changes)

plain := {"ship.type": "passenger"}

test_weights if {
	[[row.condition, row.weight, row.level] | some row in plan("solas2009", {}).loadings] == [
		["ds", 0.4, true],
		["dp", 0.4, true],
		["dl", 0.2, false],
	]
}

test_survival if {
	ferry := plan("solas2020", {}).survival
	[ferry.equalization_time, ferry.escape_routes, ferry.ro_ro_target.lever] == [600, true, 0.2]
	[ferry.stages.heel, ferry.moment.reserve] == [15, 0.04]
	cargo := plan("solas2020", example.cargo_ship).survival
	object.keys(ferry) - object.keys(cargo) == {"ro_ro_target", "stages", "moment"}
	cargo.escape_routes == false
}

test_single_damages_take_further_trims_from_2020 if {
	trimmed := studies.facts({"subdivision.trims": [1, 0, -1, 1]})
	calculation.index_plan("solas2009").trims == [-1, 1] with input as trimmed
	calculation.study("bow", "solas2009").trims == [] with input as trimmed
	calculation.study("bow", "solas2020").trims == [-1, 1] with input as trimmed
}

test_what_is_unconfirmed if {
	plan("solas2009", {"particulars.subdivision_length": 260}).unconfirmed == false
	plan("solas2009", {"particulars.subdivision_length": 260.1}).unconfirmed == true
	plan("solas2009", studies.cross_flooded).unconfirmed == true
	plan("solas2020", {}).unconfirmed == true
	plan("solas2020", plain).unconfirmed == false
	plan("solas2024", plain).unconfirmed == true
}
