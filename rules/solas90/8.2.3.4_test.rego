package solas90.moments_test

import data.lib.example
import data.solas90.moments

run(changes) := result if result := moments with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := moments.workings(subject) with input as example.facts(changes)
}

# The findings come in the order passengers, survival craft, wind.
statuses(changes) := [found.status | some found in run(changes).findings]

test_loads if {
	moments.loads == {"person_mass": 0.075, "crowd_density": 4, "wind_pressure": 120, "gravity": 9810}
}

test_known_moments if {
	statuses({}) == ["pass", "pass", "pass"]
	run({}).findings[0] == {
		"status": "pass", "message": "crowding: up to 900.0 t·m", "actual": 900,
		"quantity": {"name": "passengers_moment", "label": "passengers moment", "unit": "t·m"},
		"field": "heeling_moments.passengers",
	}
}

test_unknown_moments if {
	judged({"moments.wind": null})[2] == ["undecided", "heeling_moments.wind"]
	statuses({"heeling": []}) == ["undecided", "undecided", "undecided"]
}

test_passengers_without_room if {
	judged({"moments.passengers_unplaced": 0.001, "muster_areas": []})[0] == ["undecided", "muster_areas"]
}

test_zero_passes_only_where_there_is_no_such_load if {
	statuses({"moments.passengers": 0, "moments.wind": 0}) == ["undecided", "pass", "undecided"]
	statuses({"moments.survival_craft": 0})[1] == "undecided"
	statuses({"moments.survival_craft": 0, "survival_craft": []})[1] == "pass"
	statuses({"moments.survival_craft": 0, "survival_craft": [], "ship.lifeboat_capacity": 1})[1] == "undecided"
}

test_ships_from_before_solas90 if {
	judged([example.built("1990-04-28"), {"ship.type": "passenger"}]) == "exempt"
	run([example.old_ferry("1998-06-30", 0.92), example.ports([])]).dormant.due == "2002-10-01"
}

# With A/Amax 0.92 the Agreement is due on 31 December 1999, and SOLAS 90 in 2002.
test_the_moments_count_once_water_on_deck_is_due if {
	run(example.old_ferry("1999-12-30", 0.92)).dormant.due == "2002-10-01"
	not run(example.old_ferry("1999-12-31", 0.92)).dormant
	not run([example.old_ferry("1999-12-31", 0.92), {"service.voyage": "domestic", "service.gotland": true}]).dormant
}

test_workings if {
	steps_of({}, {"wind_profile": []}) == {
		"passengers moment, ds, to port": [900, "as submitted"],
		"survival craft moment, ds, to port": [300, "as submitted"],
		"wind moment, ds, to port": [397.55, "120 N/m² × area × arm / g"],
	}
	steps_of({"side": "starboard"}, {}) == {}
}

# 600 × 0.075 × 0.2 × 20 = 180
test_floor_of_the_passengers if {
	statuses({"moments.passengers": 180})[0] == "pass"
	run({"moments.passengers": 179.9}).findings[0].message == concat(" ", [
		"heeling_moments.passengers gives 179.9 t·m,",
		"but 600 passengers give at least 180.0",
	])
}

# 6 × 0.075 × 10 = 4.5, and 640 / 2 / 4 × 0.075 × 10 = 60
test_floors_of_the_craft if {
	statuses({"moments.survival_craft": 4.5})[1] == "pass"
	statuses({"moments.survival_craft": 4.49})[1] == "undecided"
	statuses({"moments.survival_craft": 60, "ship.lifeboat_capacity": 640})[1] == "pass"
	statuses({"moments.survival_craft": 59.9, "ship.lifeboat_capacity": 640})[1] == "undecided"
}

test_a_load_on_one_side_only if {
	port := example.ferry.heeling[0]
	sides := {"heeling": [port, object.union(port, {"side": "starboard", "passengers": 0, "survival_craft": 0})]}
	statuses(sides) == ["undecided", "pass", "pass"]
	statuses([sides, {"ship.lifeboat_capacity": 640}])[1] == "undecided"
}

# 120 × 800 × 6 / 9810 = 58.716, of which 95 % is 55.780
test_floor_of_the_wind if {
	statuses({"moments.condition": "dl", "moments.wind": 55.79})[2] == "pass"
	run({"moments.condition": "dl", "moments.wind": 55.77}).findings[2].message == concat(" ", [
		"heeling_moments.wind gives 55.8 t·m,",
		"but the hull alone gives at least 58.7",
	])
}
