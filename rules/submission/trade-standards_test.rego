package submission.trade_standards_test

import data.lib.example
import data.submission.trade_standards

binding(changes) := found if found := trade_standards.binding with input as example.facts(changes)

named(changes) := object.keys(binding(changes))

of_type(kind) := {"ship.type": kind}

domestic := {"service.voyage": "domestic"}

craft := of_type("high-speed-craft")

test_types_with_a_code_of_their_own if {
	named({}) == set()
	named(of_type("offshore-supply")) == {"osv_guidelines"}
	named(of_type("special-purpose")) == {"sps_code"}
	named(of_type("fishing")) == {"fishing_vessel_rules"}
	named(craft) == {"hsc_code"}
}

# 12000 t is 11707.3 m³, whose power 0.1667 is 4.76662. That makes 17.6365 m/s, or 34.283 knots.
test_high_speed_is_measured if {
	named({"ship.service_speed": 34.29}) == {"hsc_code"}
	named({"ship.service_speed": 34.28}) == set()
	named({"ship.service_speed": 20, "steering_gear": {"main": {"speed": 35}}}) == {"hsc_code"}
	named({"ship.service_speed": 34.29, "water_density": 1}) == set()
	named([of_type("warship"), {"ship.service_speed": 40}]) == {"national_rules"}
}

test_editions_of_the_hsc_code if {
	binding([craft, example.built("2002-07-01")]).hsc_code.name == "the 2000 HSC Code"
	binding([craft, example.built("2002-06-30")]).hsc_code.name == "the 1994 HSC Code"
	binding([craft, example.built("1996-01-01")]).hsc_code.name == "the 1994 HSC Code"
	contains(binding([craft, example.built("1995-12-31")]).hsc_code.name, "dynamically supported")
}

test_polar_waters if {
	named([{"service.polar_waters": true}, example.on("2017-01-01")]) == {"polar_code"}
	named([{"service.polar_waters": true}, example.on("2016-12-31")]) == set()
	named([{"service.polar_waters": false}, example.on("2020-01-01")]) == set()
	named([{"service.polar_waters": false}, example.ports(["DK", "GL"]), example.on("2020-01-01")]) == {"polar_code"}
}

test_domestic_passenger_ships_in_europe if {
	named(domestic) == {"eu_2009_45"}
	named([domestic, example.ports([])]) == {"eu_2009_45"}
	named([domestic, example.ports(["CA"])]) == {"national_rules"}
	named([domestic, example.ports([]), {"ship.flag": "PA", "service.class": "B"}]) == {"eu_2009_45"}
	named([domestic, example.on("1998-07-01")]) == {"eu_2009_45"}
	named([domestic, example.on("1998-06-30")]) == {"national_rules"}
	named([domestic, craft, {"ship.passengers": 13}]) == {"eu_2009_45", "hsc_code"}
	named([domestic, craft, {"ship.passengers": 12}]) == {"national_rules", "hsc_code"}
}

test_ships_outside_solas if {
	named([domestic, example.cargo_ship]) == {"national_rules"}
	named([example.cargo_ship, {"ship.gross_tonnage": 499}]) == {"national_rules"}
	named(of_type("yacht")) == {"national_rules"}
	named([of_type("cargo")]) == set()
}

test_economic_area_without_water_on_deck if {
	named([example.ports(["CA", "IS"]), example.on("2003-05-17")]) == {"eea_2003_25"}
	named([example.ports(["CA", "IS"]), example.on("2003-05-16")]) == set()
	named(example.ports(["IS", "NO"])) == set()
}
