# METADATA
# description: >-
#   The example ferry with its fittings and equipment, for the tests of those rules. It is 100 m long, 20 m broad and
#   7 m deep, falls under the 2009 edition, and meets most limits exactly.
package lib.outfit

import data.lib.example

space(id, use, x) := {
	"id": id, "use": use, "x": x, "z": [0, 7], "centre": [sum(x) / 2, 0, 3],
	"on_deck": false, "volume": 30, "volume_under_deck": 30,
}

spaces := [
	space("engine", "machinery", [20, 30]),
	object.union(space("deck", "ro-ro", [10, 85]), {"z": [7, 12], "on_deck": true, "volume_under_deck": 0}),
	space("tunnel", "void", [6, 20]),
	space("hold", "dry-cargo", [30, 60]),
	space("tween", "container", [60, 80]),
	space("cabins", "accommodation", [80, 94]),
	space("peak", "liquid", [94, 102]),
]

limits := [-2, 6, 20, 30, 60, 80, 94, 102]

door := {
	"id": "door", "kind": "sliding-door", "between": ["tunnel", "engine"], "width": 1.2, "at_sea": "used",
	"remote_closing": true, "hand_gear": true, "indicators": true, "bridge_closing_time": 60,
	"power_closing_time": 30, "hand_closing_time": 90, "warning_time": 7, "closes_against_list": 15,
}

door_facts := {"under_deck": 5, "under_margin_line": 4.924, "shell_distance": 4, "bulkhead": 20}

pipe := {
	"id": "pipe", "tank": "peak", "valve": "screw-down", "valve_space": "peak",
	"worked_from_above_deck": true, "material": "steel",
}

pump(id, place) := {"id": id, "space": place, "drive": "independent", "capacity": 70, "power_space": "engine"}

matters := [
	"stability-information", "limiting-curves", "draught-marks", "stability-before-departure",
	"collision-bulkhead-extension", "after-peak-step", "stern-tube-spaces", "fewest-bulkhead-openings",
	"fewest-shell-openings", "flooding-sensor-heights", "bilge-pump-availability", "bilge-non-return-valves",
	"steering-gear-strength", "steering-gear-independence", "water-on-deck-information",
]

submission := {
	"ship": {"keel_laid": "2011-03-01", "delivered": "2012-03-01", "service_speed": 20, "gross_tonnage": 10000},
	"dimensions": {"aft_perpendicular": 0, "forward_perpendicular": 100, "bulkhead_deck": 7},
	"bulkheads": array.slice(limits, 1, 7),
	"bulkhead_openings": [door],
	"forepeak_pipes": [pipe],
	"stern_tubes": [{"id": "tube", "space": "hold", "gland_space": "tunnel"}],
	"shell_openings": [
		{
			"id": "light", "kind": "sidescuttle", "space": "cabins", "sill": [87.5, 10, 5.5],
			"locked": true, "deadlight": "hinged",
		},
		{"id": "gangway", "kind": "port", "space": "hold", "sill": [40, 10, 5]},
	],
	"flooding_detection": {"audible": true, "visual": true, "sensors": [], "restricted_flow": []},
	"bilge": {
		"main_bore": 120, "undrained": [], "deck_drains_inboard": false,
		"pumps": [pump("A", "tunnel"), pump("B", "tunnel"), pump("C", "hold")],
	},
	"steering_gear": {
		"stock_diameter": 231, "power_units": 2, "time_with_one_unit_out": 28,
		"main": {"angle": 35, "time": 28, "speed": 20, "power_operated": true},
		"auxiliary": {"angle": 15, "time": 60, "speed": 10, "power_operated": true},
		"backup_power": {"delay": 45, "minutes": 30},
	},
	"emergency_power": {
		"source": "generator", "at": [94, 0, 12], "uppermost_deck": 12,
		"self_contained": true, "open_deck_access": true, "automatic": true, "list": 22.5, "trim": 10,
		"start_time": 45, "flashpoint": 43, "transitional_minutes": 30, "supplementary_lighting_hours": 3,
		"hours": {
			"embarkation_lighting": 36, "lighting": 36, "navigation_lights": 36,
			"communication": 36, "pumps": 36, "doors": 0.5,
		},
	},
	"declarations": [{"matter": matter, "reference": "D-1"} | some matter in matters],
}

arrangement := {
	"stem": 100, "foremost_under_water": 100, "foremost_under_deck": 102, "openings_under_deck": [],
	"volume_per_centimetre": 18, "deck_edge_angle": 11,
	"volumes": {"machinery": 1000, "accommodation": 0, "accommodation_above": 0, "hull": 20000},
	"shell_openings": [
		{"over_waterline": 0.5, "sheer": 0, "under_deck": 1.5, "under_margin_line": 1.424},
		{"over_waterline": 0, "sheer": 0, "under_deck": 2, "under_margin_line": 1.924},
	],
	"bulkhead_openings": [door_facts],
	"sensors": [], "full_breadth": [],
	"glands": [{"subject": {"id": "tube", "condition": id}, "deck_edge": 0.076, "margin_line": 0} |
		some id in ["dl", "ds"]
	],
	"deck_at_emergency_power": 7,
}

ferry := object.union(example.ferry, {
	"as_of": "2026-01-01",
	"submission": submission,
	"particulars": {"draught": 5, "terminals": [-2, 102], "collision_bulkhead": 94, "aftmost_bulkhead": 6},
	"spaces": spaces,
	"compartments": [{"ordinal": i, "x": array.slice(limits, i - 1, i + 1)} | some i in numbers.range(1, 7)],
	"arrangement": arrangement,
})

shortcuts := {
	"door": "submission/bulkhead_openings/0",
	"door_facts": "arrangement/bulkhead_openings/0",
	"pipe": "submission/forepeak_pipes/0",
	"light": "submission/shell_openings/0",
	"light_facts": "arrangement/shell_openings/0",
	"gear": "submission/steering_gear",
	"power": "submission/emergency_power",
	"facts": [],
}

# METADATA
# description: The ferry with changes, which are written as for example.facts.
facts(changes) := patched(ferry, shortcuts, changes)

patched(ship, starts, changes) := json.patch(ship, [example.operation(pointer(ship, starts, path), group[path]) |
	some group in array.flatten([changes])
	some path in sort(object.keys(group))
])

pointer(ship, starts, path) := concat("/", array.flatten(["", start, array.slice(parts, 1, count(parts))])) if {
	parts := split(path, ".")
	top := {key: key | some key, _ in ship}
	name := parts[0]
	start := object.get(object.union(top, starts), name, $"submission/{name}")
}

# Changes that several tests make.

old := {
	"ship.keel_laid": "2006-03-01", "ship.delivered": "2007-03-01",
	"facts.subdivision": {
		"portions": [
			{"name": "machinery", "volume": 1000, "accommodation": 0},
			{"name": "forward", "volume": 19000, "accommodation": 0},
		],
		"bunker_volume": 0, "accommodation_above": 0,
	},
}

edition_2020 := {"ship.keel_laid": "2021-03-01", "ship.delivered": "2022-03-01"}

edition_2024 := {"ship.keel_laid": "2025-03-01", "ship.delivered": "2025-12-01"}

# A ship of that length with a plumb stem at x = 100.
length(metres) := {"particulars.length": metres, "particulars.waterline_length": metres}

collision_at(x) := {"particulars.collision_bulkhead": x, "bulkheads.5": x, "compartments.6.x": [x, 102]}

collision_step(x) := {"bulkhead_steps": [{"bulkhead": 94, "x": x}]}

no_doors := {"bulkhead_openings": [], "arrangement.bulkhead_openings": []}

two_doors(second) := {
	"bulkhead_openings": [door, object.union(door, second)],
	"arrangement.bulkhead_openings": [door_facts, door_facts],
}

tween_deck_door := {
	"door.purpose": "cargo-tween-deck", "door.between": ["hold", "tween"], "door.kind": "hinged-door",
	"door.at_sea": "closed", "door.remote_closing": false,
}
