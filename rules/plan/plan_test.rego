package plan_test

import data.lib.example
import data.lib.studies
import data.plan

check(changes) := found if found := plan.check with input as studies.facts(changes)

index(method, changes) := found if found := plan.index(method) with input as studies.facts(changes)

notification(changes) := found if found := plan.notification with input as studies.facts(changes)

permitted(instruments) := {
	"deck_drainage": {"height_factor": 0.5},
	"decisions": [{"instrument": name, "clause": "1.2"} | some name in instruments],
}

old := example.old_ferry("2000-01-01", null)

test_the_volumes_come_first if {
	check({"survey": null}).subdivision == {"length": 6, "penetration": 4}
	object.keys(check({"survey": null})) & {"damage", "floodable_lengths"} == set()
	count(check({}).floodable_lengths) == 8
	count(check([studies.stepped, {"survey.deck_steps": [{"x": 40, "z": 6}]}]).floodable_lengths) == 10
	not check(studies.of_2009).subdivision
}

test_a_amax_comes_next_while_it_sets_a_deadline if {
	check(old).a_amax.damage.compartments == 1
	not check(old).damage
	check([old, {"a_amax": {"readings": []}}]).damage.compartments == 2
	not check(example.old_ferry("2010-10-01", null)).a_amax
}

test_damage if {
	check({}).damage == {
		"length": 6, "penetration": 4, "compartments": 2, "main_compartments": 1,
		"stages": {"fractions": [0.25, 0.5, 0.75], "enough_range": 10, "enough_lever": 0.1},
		"water_on_deck": {
			"significant_wave_height": 4, "height": 0.5, "low_freeboard": 0.3, "high_freeboard": 2,
			"in_way_of_damage": true, "drained": [],
		},
	}
	older := check({"ship.type": "passenger", "ship.keel_laid": "1990-04-28"})
	older.damage == {"length": 6, "penetration": 4, "compartments": 1, "main_compartments": 1}
	not check(example.cargo_ship).damage
}

test_relieved_steps_reach_the_engine if {
	check({}).damage.relieved_steps == [20] with data.solas90.steps.relieved as [20]
}

test_drainage_needs_a_decision_under_each_instrument if {
	check(permitted(["stockholm"])).damage.water_on_deck.height == 0.5
	check(permitted(["stockholm", "eu-2003-25"])).damage.water_on_deck.height == 0.25
}

test_submitted_figures if {
	not check({}).submitted
	given := {"gz": [{}, {"wave_height": 2.75}], "indices": [{"method": "solas92-cargo"}]}
	submitted := check({"submitted": given}).submitted
	object.keys(submitted.curves[0]) == {"permeabilities"}
	submitted.curves[1].damage.water_on_deck.height == 0.25
	submitted.indices[0].method == "solas92-cargo"
}

test_loads if {
	check(studies.of_2009).loads.gravity == 9810
	check([studies.of_2009, example.ports([])]).loads.gravity == 9806
	check(example.built("2010-07-01")).intact == {"gust_factor": 1.5, "loads": {
		"person_mass": 0.075, "crowd_density": 4, "crowd_arm": 0.45,
		"wind_pressure": 504, "gravity": 9810,
	}}
	not check(example.built("2010-06-30")).intact
}

test_curve if {
	{"use": "ro-ro", "value": 0.9} in plan.curve(null).permeabilities with input as studies.ferry
	{"use": "ro-ro", "value": 0.95} in plan.curve(null).permeabilities with input as studies.facts(studies.of_2009)
	plan.curve(2.75).damage.compartments == 1 with input as studies.ferry
	plan.curve(2.75).damage.water_on_deck.height == 0.25 with input as studies.ferry
}

test_damages if {
	three := {"length": 6, "penetration": 4, "compartments": 3, "main_compartments": 3}
	plan.damages(3).damage == three with input as studies.ferry
	plan.damages(null).damage.compartments == 2 with input as studies.ferry
	not plan.damages(null).damage with input as studies.facts({"survey": null})
}

test_index if {
	index("", old).a_amax.damage.length == 6
	index("solas92-cargo", {}).indices[0].survival.formulas == "1992"
	index("solas2020", example.persons(399)).indices[0].required == 0.722
	object.keys(index("solas2020", {"ship.crew": null}).indices[0]) & {"method", "required"} == {"method"}
}

test_notification if {
	both := notification([example.new_ferry, example.persons(400)])
	[both.damage.compartments, example.rounded(both.indices[0].required)] == [2, 0.784]
	notification([example.new_ferry, {"service.eu_option": "section-a"}]).indices == []
	not notification([example.new_ferry, {"service.eu_option": "section-b"}]).damage
	example.rounded(notification([example.new_ferry, example.persons(2000)]).indices[0].required) == 0.861081
}

test_each_limiting_selector_names_a_rule if {
	count(plan.limiting) > 0
	every selector in plan.limiting {
		some id, _ in data.catalogue
		startswith(id, selector)
	}
}

test_a_amax_needs_the_volumes_where_no_damage_rule_runs if {
	gotland := check([example.old_ferry("1995-01-01", null), {"service.voyage": "domestic", "service.gotland": true}])
	object.keys(gotland) & {"subdivision", "a_amax", "damage"} == {"subdivision", "a_amax"}
}
