package submission.claims_test

import data.lib.example
import data.submission.claims
import data.submission.honest

typed := {"submission.conditions": [{"id": "dl", "kg": 9.5}, {"id": "ds", "kg": 9}]}

values(changes) := {claim.field: claim.value | some claim in listed} if {
	listed := claims.listed with input as honest.facts([typed, changes])
}

# The fields that the changes add to the ferry's list.
added(changes) := object.keys(values(changes)) - object.keys(values({}))

test_the_ferry if {
	values({}) == {
		"ship.keel_laid": "2006-03-01",
		"ship.passengers": "600", "ship.crew": "40", "ship.lifeboat_capacity": "640", "ship.service_speed": "14",
		"conditions": "draught up to 5.00 m, KG 9 to 9.5 m, free surfaces up to 0.100 m",
		"spaces": "1 machinery, 1 ro-ro",
		"openings": "none",
		"ship.conversion": "not stated, taken as none",
	}
}

test_a_ship_that_no_rule_reaches if {
	values([honest.trawler, {"heeling_moments": {"wind": 1}, "bilge": {}}]) == {"ship.type": "fishing"}
}

test_what_is_eased if {
	listed := claims.listed with input as honest.facts([typed, example.waves(2)])
	{"field": "service.significant_wave_height", "value": "2", "eased": "the height of water on deck"} in listed
}

test_a_value_that_eases_nothing_is_left_out if {
	every changes in [
		example.waves(4), {"water_density": 1.025}, {"service.great_lakes": false}, {"service.polar_waters": true},
		{"ship.freeboard_type": "A"}, {"decisions": []}, {"cross_flooding": [], "air_pipes": [{}]}, {"model_tests": []},
		{"ship.contract_signed": "2005-01-01"}, {"ship.bilge_keel_area": 40}, {"dimensions.lightship_draught": 3},
		{"ship.gross_tonnage": 500}, {"ship.solas90_since": "2007-01-01"},
	] {
		added(changes) == set()
	}
}

test_a_value_that_eases_a_rule_is_listed if {
	every field, value in {
		"water_density": 1.026, "service.polar_waters": false, "ship.freeboard_type": "B", "ship.gross_tonnage": 499,
		"service.eu_service_since": "2008-01-01", "subdivision.main_vertical_zones": 2, "subdivision.fuel_bunkers": [],
		"cross_flooding": [{}], "model_tests": [{}], "bilge": {}, "decisions": [{}], "barriers": [{}],
		"boundaries": [{}],
	} {
		field in added({field: value, "submission.barriers": [{}]})
	}
	"ship.gross_tonnage" in added({"steering_gear": {}})
	added({"steering_gear": {}, "ship.gross_tonnage": 70000}) == {"steering_gear"}
	"service.great_lakes" in added({"service.great_lakes": true})
}

test_openings_are_shown_by_their_closures if {
	vent := {"id": "V", "type": "unprotected"}
	values({"openings": [vent, {"type": "watertight"}]}).openings == "1 unprotected, 1 watertight"
	values({"openings": [object.union(vent, {"one_way": true})]}).openings == "1 unprotected; one-way: V"
	values({"boundaries": [{"class": "open"}]}).boundaries == "1 open"
}

test_the_trade if {
	added(example.ports(["JP", "KR"])) == {"service.regular_service", "ship.flag"}
	values(example.ports(["JP", "KR"]))["service.regular_service"] == "JP, KR"
	added({"ship.lifeboat_capacity": 600}) == {"service.voyage"}
	{"service.voyage", "service.class"} - added({"service.voyage": "domestic", "service.class": "D"}) == set()
	"ship.flag" in added([example.on("2020-01-01"), {"ship.flag": "IT", "subdivision.long_holds": ["deck"]}])
}

test_dates if {
	newest := [example.on("2021-01-01"), example.built("2020-08-01")]
	not values(newest)["ship.keel_laid"]
	values([newest, {"ship.contract_signed": "2019-12-31"}])["ship.contract_signed"] == "2019-12-31"
	values(example.old_ferry("1998-06-30", 0.92))["ship.a_amax"] == "0.92"
	values([example.old_ferry("2012-06-01", 1), {"ship.solas90_since": "2002-01-01"}])["ship.solas90_since"]
}

test_a_cargo_ship if {
	"dimensions.lightship_draught" in added([example.cargo_ship, {"dimensions.lightship_draught": 2}])
	new := array.concat(honest.cargo_ship, [example.built("2011-01-01")])
	added([new, {"ship.bilge_keel_area": 20, "service.cargoes": []}]) == {
		"ship.type", "ship.bilge_keel_area", "service.cargoes",
	}
	"wind_profile" in added([new, {"wind_profile": [[0, 9]]}])
	short := array.concat(new, [{"particulars.length": 79, "particulars.forward_perpendicular": 79}])
	"dimensions.aft_perpendicular" in added([short, {"survey.ends": [-1, 80]}])
	not "dimensions.aft_perpendicular" in added([short, {"survey.ends": [-0.9, 80]}])
}

test_wording if {
	shown := values({
		"heeling_moments": {"survival_craft": 80, "wind": 100.5}, "wind_profile": [[0, 0], [90, 21.5]],
		"service.sea_areas": [{"significant_wave_height": 2}, {"significant_wave_height": 3.4}],
		"deck_drainage": {"height_factor": 0.8}, "bilge": {}, "stern_tubes": [{}, {}],
		"subdivision.machinery_space": [20, 30],
	})
	shown.heeling_moments == "survival craft 80 t·m, wind 100.5 t·m"
	shown.wind_profile == "21.5 m high"
	shown["service.sea_areas"] == "waves up to 3.4 m"
	shown.deck_drainage == "height factor 0.8"
	[shown.bilge, shown.stern_tubes, shown["subdivision.machinery_space"]] == ["as described", "2 listed", "[20, 30]"]
}

solid := {
	"conditions.0.free_surface_correction": 0, "conditions.1.free_surface_correction": 0,
	"submission.conditions.0.kg": 9,
}

loading(changes) := trim_prefix(values([solid, changes]).conditions, "draught up to 5.00 m, KG 9 m, ")

test_free_surfaces if {
	loading({}) == "no tanks and no free surfaces"
	loading({"spaces.0.use": "liquid"}) == "no free surfaces"
	loading({"submission.conditions.0.kg_includes_free_surfaces": true}) == "free surfaces included"
	loading({"conditions.0.free_surface_correction": 0.001}) == "free surfaces up to 0.001 m"
	mixed := {"conditions.0.free_surface_correction": 0.001, "submission.conditions.1.kg_includes_free_surfaces": true}
	loading(mixed) == "free surfaces up to 0.001 m, and included in the KG of ds"
}

test_buoyancy_over_the_deck if {
	values({"hull": {}, "survey.top": 12}).hull == "buoyant up to 12.00 m"
	added({"hull": {}, "survey.top": 7}) == set()
	added({"hull": {"bodies": [1]}, "survey.top": 7}) == {"hull.bodies"}
}

taken_as(changes, field) := trim_prefix(values(changes)[field], "not stated, taken as ")

test_silence_on_the_trade if {
	long := [honest.cargo_ship, {"particulars.length": 100.01}]
	taken_as(long, "ship.freeboard_type") == "B"
	taken_as(long, "service.cargoes") == "none with rules of their own"
	taken_as([long, {"ship.type": "oil-tanker"}], "ship.freeboard_type") == "A"
	taken_as([long, {"ship.type": "oil-tanker"}], "service.cargoes") == "those of its type"
	not values([long, {"ship.type": "bulk-carrier"}])["ship.freeboard_type"]
	not values(honest.cargo_ship)["ship.freeboard_type"]
	values([long, {"ship.type": "oil-tanker", "ship.freeboard_type": "A"}])["ship.freeboard_type"] == "A"
	taken_as(example.on("2017-01-01"), "service.polar_waters") == "false"
	not values([example.on("2017-01-01"), example.ports(["DK", "GL"])])["service.polar_waters"]
}

test_silence_on_the_past if {
	taken_as([example.on("2021-01-01"), example.built("2020-01-01")], "ship.contract_signed") == "no contract"
	not values([example.on("2021-01-01"), example.built("2019-12-31")])["ship.contract_signed"]
}

test_barriers_that_are_not_listed if {
	taken_as({"barriers": [{}]}, "barriers") == "tight and as high as their spaces"
	values({"barriers": [{}, {}], "submission.barriers": [{}]}).barriers == concat(" ", [
		"1 listed, and 1 taken as", "tight and as high as their spaces",
	])
	values({"barriers": [{}], "submission.barriers": [{}]}).barriers == "1 listed"
}

test_uses_that_keep_a_rule_away if {
	values({"spaces.3.use": "stores"})["spaces.use"] == "1 stores on the bulkhead deck"
	tank := [honest.cargo_ship, {"spaces.0.use": "liquid", "spaces.0.waterplane_share": 0.001}]
	values(tank)["spaces.use"] == "1 liquid with no double bottom"
	not values([tank, {"spaces.0.waterplane_share": 0}])["spaces.use"]
	not values([tank, {"ship.type": "oil-tanker"}])["spaces.use"]
}
