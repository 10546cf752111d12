# METADATA
# description: >-
#   Builders for the rules' tests. A test evaluates a rule's whole package on facts(changes), and compares the
#   outcome with figures worked out from the regulation.
package lib.example

subject := {"condition": "ds", "flooded": ["deck", "engine"], "side": "port"}

curve := {"heel": 2, "range": 20, "gz_max": 0.2, "area_to_22": 0.03, "area_to_27": 0.04, "end": "lever"}

# The curve of a ship that finds no equilibrium.
lost := {"range": 0, "gz_max": 0, "area_to_22": 0, "area_to_27": 0, "end": "lost"}

# METADATA
# description: >-
#   A SOLAS 90 ferry for 640 persons between Denmark and Germany, in unrestricted waves. Its one damage case meets
#   every criterion, with and without water on deck. It needs a lever of 900 / 12000 + 0.04 = 0.115 m.
ferry := {
	"as_of": "2012-06-01",
	"selection": {"with": [], "only": [], "skip": []},
	"submission": {
		"ship": {"type": "ro-ro-passenger", "flag": "DK", "keel_laid": "2006-03-01", "passengers": 600, "crew": 40},
		"service": {"voyage": "international", "regular_service": ["DE", "DK"]},
		"dimensions": {},
		"spaces": [{"id": "engine", "use": "machinery"}, {"id": "deck", "use": "ro-ro"}],
		"openings": [],
		"conditions": [{"id": "dl"}, {"id": "ds"}],
	},
	"particulars": {
		"waterline_length": 100, "length": 100, "subdivision_length": 104,
		"stem": 100, "forward_perpendicular": 100, "breadth": 20, "measured_breadth": 20,
	},
	"survey": {
		"volume": 24000, "ends": [-2, 102], "ends_under_deck": [-2, 102], "continuous_height": 12, "bilge_knuckle": 10,
		"load_line_waterline": [-1, 100], "load_line_length": 100,
		"windage": [{"condition": "dl", "hull": {"area": 800, "arm": 6}}],
	},
	"conditions": [condition("dl", 4), condition("ds", 5)],
	"spaces": [
		{"id": "engine", "use": "machinery", "volume": 1000, "x": [20, 30], "on_deck": false},
		{"id": "deck", "use": "ro-ro", "volume": 5000, "x": [10, 60], "on_deck": true, "holds_water": true},
	],
	"barriers": [],
	"heeling": [{
		"condition": "ds", "side": "port",
		"passengers": 900, "survival_craft": 300, "wind": 397.55, "passengers_unplaced": 0,
	}],
	"damage": {
		"plan": {
			"length": 6, "penetration": 4, "compartments": 2,
			"water_on_deck": {"significant_wave_height": 4, "height": 0.5, "in_way_of_damage": true},
		},
		"count": 1,
		"deck_spaces": [{"id": "deck", "cases": 1, "freeing_port_clearance": 1.2}],
		"barriers": [],
		"least_residual_freeboard": 1.15,
	},
	"cases": [{
		"subject": subject, "standard": 1, "compartments": 1, "symmetrical": false,
		"gm": 1, "margin_line": 0.5, "residual": curve,
		"water_on_deck": {"residual_freeboard": 1.15, "height": 0.25, "residual": curve},
	}],
}

condition(id, draught) := {
	"id": id, "draught": draught, "displacement": 2400 * draught,
	"kg": 9, "free_surface_correction": 0.1,
}

# METADATA
# description: >-
#   The ferry's facts with changes: an object, or a list of objects applied in turn. Each key is a dotted path, such
#   as "ship.crew" or "conditions.0.draught", and null removes the field. A path starts at one of the shortcuts,
#   else at a fact that the ferry has, else in the submission. Its parent must exist.
facts(changes) := json.patch(ferry, [operation(pointer(path), value) |
	some group in array.flatten([changes])
	some path in sort(object.keys(group))
	value := group[path]
])

shortcuts := {
	"case": "cases/0",
	"dry": "cases/0/residual",
	"wet": "cases/0/water_on_deck/residual",
	"moments": "heeling/0",
	"plan": "damage/plan",
}

pointer(path) := concat("/", array.flatten(["", root(parts[0]), array.slice(parts, 1, count(parts))])) if {
	parts := split(path, ".")
}

root(name) := start if {
	start := shortcuts[name]
} else := name if {
	name in object.keys(ferry)
} else := $"submission/{name}"

operation(path, value) := {"op": "remove", "path": path} if {
	value == null
} else := {"op": "replace", "path": path, "value": value} if {
	regex.match(`/[0-9]+$`, path)
} else := {"op": "add", "path": path, "value": value}

# Changes that several tests make.

cargo_ship := {"ship.type": "cargo", "ship.passengers": 0, "ship.gross_tonnage": 8000}

built(day) := {"ship.keel_laid": day}

on(day) := {"as_of": day}

persons(number) := {"ship.passengers": number - 40, "ship.crew": 40}

ports(states) := {"service.regular_service": states}

waves(height) := {"service.significant_wave_height": height}

# A ferry from before SOLAS 90, on a given day. Its A/Amax is left out if null.
old_ferry(day, a_amax) := object.union({"as_of": day, "ship.keel_laid": "1985-06-01"}, {"ship.a_amax": a_amax |
	a_amax != null
})

# A ferry under the directive as amended in 2023.
new_ferry := {"as_of": "2026-01-01", "ship.keel_laid": "2025-01-01"}

# One voyage to Sweden, which the Administration has exempted from the Stockholm Agreement.
exempted_voyage := {
	"service.regular_service": [],
	"service.single_voyage": ["SE"],
	"decisions": [{"instrument": "stockholm", "clause": "Art. 4", "kind": "exemption"}],
}

# A listed barrier, 4 m high and within reach of damage, that holds back 0.5 m of water.
barrier := {
	"submission.barriers": [{"id": "door"}],
	"submission.hanging_decks": [],
	"barriers": [{"id": "door", "between": ["deck", "bow"], "height": 4, "shell_distance": 0, "on_main_bulkhead": false}],
	"damage.barriers": [{"id": "door", "both_sides": 1, "one_side": 2, "water_height": 0.5}],
}

# Freeing ports of 15 m² a side on the 50 m deck, exactly at the limits of area and position.
freeing_ports := {
	"freeing_ports": [freeing_port("P", "port"), freeing_port("S", "starboard")],
	"spaces.1.port_stretches": [port_stretch("P", [10, 60]), port_stretch("S", [10, 60])],
}

port_stretch(id, x) := {"port": id, "x": x, "share": 1, "lower_edge": 0}

freeing_port(id, side) := {
	"id": id, "space": "deck", "side": side, "x": [15, 55],
	"lower_edge": 0.02, "upper_edge": 0.6, "area": 15, "flap": true,
}

# METADATA
# description: >-
#   What the evaluator makes of a rule's package: "exempt", "silent" (which it reports as a fault), or each finding
#   in brief. A message that holds an undefined value gives "garbled".
outcome(result) := "garbled" if {
	contains($"{object.get(result, "exempt", object.get(result, "findings", ""))}", "<undefined>")
} else := "exempt" if {
	result.exempt
} else := [brief(found) | some found in result.findings] if {
	count(result.findings) > 0
} else := "silent"

# METADATA
# description: "[status, actual, limit] for a measured finding, else [status, field], else the status alone."
brief(found) := [found.status, rounded(found.actual), rounded(limit)] if {
	some bound, limit in found
	bound in {"at_least", "at_most"}
} else := [found.status, found.field] if {
	found.field
} else := found.status

# METADATA
# description: An instrument's answer in brief, as "yes", "no", "due DATE", "needs FIELD" or "yes, needs FIELD".
answer(given) := "garbled" if {
	contains(given.reason, "<undefined>")
} else := $"yes, needs {given.missing}" if {
	given.applies == true
	given.missing
} else := $"needs {given.missing}" if {
	given.applies == null
} else := $"due {given.due}" if {
	given.applies == false
	given.due
} else := {true: "yes", false: "no"}[given.applies]

# METADATA
# description: The steps of an explanation by name, each as [value, formula].
figures(steps) := {step.name: [rounded(step.value), step.formula] | some step in steps}

rounded(number) := round(number * 1000000) / 1000000
