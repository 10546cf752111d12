# METADATA
# description: Builders for the tests of the rules on subdivision, the indices and intact stability.
package lib.studies

import data.lib.example

compartments := [
	{"ordinal": 1, "x": [0, 20]},
	{"ordinal": 2, "x": [20, 40]},
	{"ordinal": 3, "x": [40, 90]},
	{"ordinal": 4, "x": [90, 100]},
]

# At a factor of 0.5 each compartment has exactly its permissible length, and each pair its floodable length.
floodable := {
	"plain 1": 40, "plain 2": 40, "plain 3": 100, "plain 4": 10,
	"plain 1+2": 40, "plain 2+3": 70, "plain 3+4": 60,
}

curve := {
	"subject": {"condition": "ds", "side": "port"},
	"gm": 1, "area_to_30": 0.1, "area_to_40": 0.2, "area_30_to_40": 0.1, "gz_from_30": 0.5, "angle_of_gz_max": 35,
	"weather": {"steady": {"lever": 0.1, "heel": 5}, "roll": {"angle": 20, "period": 12, "area_a": 0.1, "area_b": 0.2}},
	"crowding": {"lever": 0.075, "heel": 4},
	"turning": {"lever": 0.05, "heel": 3},
}

# METADATA
# description: The example ferry, with an answer to every study that a plan can ask for.
ferry := object.union(example.facts({"case.stages": [{"name": "25 %", "range": 10, "gz_max": 0.1}]}), {
	"submission": {
		"ship": {"lifeboat_capacity": 640},
		"dimensions": {"forward_perpendicular": 100},
		"subdivision": {},
		"bulkheads": [20, 40, 90],
		"critical_points": [],
		"declarations": [{"matter": "pipes-within-damage", "reference": "P-1"}],
	},
	"particulars": {"draught": 5, "aftmost_bulkhead": 20, "collision_bulkhead": 90, "terminals": [0, 100]},
	"conditions": [condition("dl", 4, 3), condition("ds", 5, 2), condition("dp", 4.6, 1.5)],
	"spaces": [
		space("engine", "machinery", [20, 40], 1),
		object.union(space("deck", "ro-ro", [10, 60], 7), {"on_deck": true, "holds_water": true, "volume_under_deck": 0}),
	],
	"damage": {"plan": {"stages": {}}},
	"compartments": compartments,
	"subdivision": {
		"portions": [
			{"name": "aft", "x": [0, 20], "volume": 8000, "accommodation": 2000, "cargo": 2000},
			{"name": "machinery", "x": [20, 40], "volume": 5000, "accommodation": 200, "cargo": 600},
			{"name": "forward", "x": [40, 100], "volume": 9000, "accommodation": 0, "cargo": 0},
		],
		"bunker_volume": 0, "accommodation_above": 0, "compartments": compartments,
		"bulkheads": [], "deck_steps": [], "long_holds": [],
	},
	"floodable_lengths": lengths({}).floodable_lengths,
	"indices": indices([calculation(0, 0.9, 0.9)]).indices,
	"survivals": survived(1).survivals,
	"intact": [],
})

condition(id, draught, gm) := object.union(example.condition(id, draught), {"trim": 0, "gm": gm})

space(id, use, x, bottom) := {
	"id": id, "use": use, "x": x, "z": [bottom, 12], "on_deck": false,
	"volume": 1000, "volume_under_deck": 1000, "waterplane_share": 1,
}

# METADATA
# description: >-
#   As example.facts. A path that starts with "survey" is in the measurements of regulations 5 to 7, and one that
#   starts with "subdivision" is in the submission.
facts(changes) := json.patch(ferry, [example.operation(pointer(path), value) |
	some group in array.flatten([changes])
	some path in sort(object.keys(group))
	value := group[path]
])

pointer(path) := replace($"/{path}", ".", "/") if {
	split(path, ".")[0] in {"floodable_lengths", "indices", "survivals", "intact", "a_amax"}
} else := replace($"/subdivision{trim_prefix(path, "survey")}", ".", "/") if {
	startswith(path, "survey")
} else := example.pointer(path)

# Changes that several tests make.

# Floodable lengths in place of the ferry's, by the id of the request. Null leaves one unanswered.
lengths(by_id) := {"floodable_lengths": [{"request": {"id": id}, "length": length} |
	some id, length in object.union(floodable, by_id)
	length != null
]}

# An Italian ship that claims the equivalence for its third compartment, at a specific permeability of 0.3.
long_hold := {"ship.flag": "IT", "subdivision.long_holds": ["hold"], "survey.long_holds": [{
	"space": "hold", "compartment": 3, "shell_distance": 4.01, "least_spacing": 6.01,
	"volume": 6000, "flooded_volume": 1800, "flooded": ["S1", "S2"],
}]}

# The bulkhead between the first two compartments, stepped so that the first reaches under the second.
stepped := {"survey.bulkheads": [{
	"x": 20, "listed": 0, "counts": true,
	"step": {"equivalent_x": 20, "outboard_length": 2, "height": 3, "lower_x": 10},
}]}

cross_flooded := {"cross_flooding": [{"id": "pipe", "between": ["P", "S"], "self_acting": true}]}

short_voyage := {"service.voyage": "short-international", "ship.lifeboat_capacity": 639}

of_2009 := example.built("2009-01-01")

of_2020 := {"as_of": "2023-01-01", "ship.keel_laid": "2021-01-01", "ship.delivered": "2022-01-01"}

# A ferry of 2006 that enters EU service after the amendment of 2023.
latecomer := {"as_of": "2026-01-01", "service.eu_service_since": "2025-06-01"}

without_dp := {"conditions.2": null}

# A fourth condition, which does not define the limit curve.
in_service(draught, gm) := {"conditions.-": condition("cruise", draught, gm)}

methods := ["solas92-cargo", "solas2009", "solas2020", "solas2024"]

indices(calculations) := {"indices": [{"method": method, "unconfirmed": false, "calculations": calculations} |
	some method in methods
]}

# The index at level trim, and the partial index at dp.
attained(index, partial) := indices([calculation(0, index, partial)])

# The GM is 2 m at ds, 1.5 m at dp and 3 m at dl. A metre of trim adds a metre at ds.
calculation(at_trim, index, partial) := {"trim": at_trim, "attained": index, "probability_covered": 1, "partials": [
	{"condition": "ds", "weight": 0.4, "draught": 5, "trim": at_trim, "gm": 2 + at_trim, "attained": 0.95},
	{"condition": "dp", "weight": 0.4, "draught": 4.6, "trim": at_trim, "gm": 1.5, "attained": partial},
	{"condition": "dl", "weight": 0.2, "draught": 4, "trim": 0.1, "gm": 3, "attained": 0.95},
]}

study_ids := array.concat(["forepeak"], [$"{name} {method}" |
	some name in ["bow", "side", "bottom", "forepeak"]
	some method in methods
])

# Every study has one damage, with this s.
survived(s) := answered([{"subject": example.subject, "s": s, "limited_by": {true: "", false: "range"}[s == 1]}])

answered(cases) := {"survivals": [{"id": id, "cases": cases} | some id in study_ids]}

# One condition with its two intact curves. Later changes to intact.0 leave the second one passing.
intact := {"conditions": [condition("ds", 5, 1)], "intact": [
	curve,
	object.union(curve, {"subject": {"side": "starboard"}}),
]}

# METADATA
# description: A number to as many decimals as the source of a test vector gives.
to(places, number) := round(number * pow(10, places)) / pow(10, places)

# METADATA
# description: The values of an explanation by name. A step whose words hold an undefined value is left out.
values(steps) := {step.name: example.rounded(step.value) |
	some step in steps
	not contains($"{step}", "<undefined>")
}

# METADATA
# description: The findings on one quantity, in brief.
on(name, result) := [example.brief(found) | some found in result.findings; found.quantity.name == name]

statuses(result) := {found.status | some found in result.findings}
