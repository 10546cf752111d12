# METADATA
# description: The example ferry with every field that the checks of the inputs read, and none of them belied.
package submission.honest

import data.lib.example

space(id, use, x, z) := {
	"id": id, "use": use, "x": x, "y": [-10, 10], "z": z,
	"volume": (20 * (x[1] - x[0])) * (z[1] - z[0]),
	"volume_under_deck": (20 * (x[1] - x[0])) * max([0, min([z[1], 7]) - z[0]]),
	"on_deck": z[0] == 7,
}

# METADATA
# description: Changes that give the ferry these spaces, as measured and as submitted.
with_spaces(list) := {"spaces": list, "submission.spaces": [object.filter(s, ["id", "use"]) | some s in list]}

ferry := [
	{
		"ship.gross_tonnage": 7000, "ship.lifeboat_capacity": 640, "ship.service_speed": 14,
		"dimensions": {"aft_perpendicular": 0, "forward_perpendicular": 100, "bulkhead_deck": 7},
		"bulkheads": [20, 30, 60, 90],
		"particulars.draught": 5,
		"particulars.terminals": [-2, 102],
		"subdivision": {},
	},
	with_spaces([
		space("aft", "void", [0, 20], [0, 7]),
		space("engine", "machinery", [20, 30], [0, 7]),
		space("fore", "void", [30, 100], [0, 7]),
		space("deck", "ro-ro", [0, 100], [7, 12]),
	]),
]

compartments := [{"x": x} | some x in [[0, 20], [20, 30], [30, 60], [60, 90], [90, 100]]]

facts(changes) := object.union(example.facts(flat([ferry, changes])), {"compartments": compartments})

flat(changes) := array.flatten(array.flatten(array.flatten(array.flatten(changes))))

# METADATA
# description: The same with the volumes of regulation 6, which give a factor of subdivision over 0.50.
subdivided(changes) := object.union(facts(changes), {"subdivision": {
	"portions": [
		{"name": "machinery", "volume": 1400, "accommodation": 0, "cargo": 0},
		{"name": "forward", "volume": 12600, "accommodation": 0, "cargo": 0},
	],
	"bunker_volume": 0,
	"accommodation_above": 0,
}})

# METADATA
# description: The fields that a rule's findings name; "faulty" unless each is undecided and names it in its message.
fields(result) := [] if {
	result.exempt
} else := sort([found.field | some found in result.findings]) if {
	count(result.findings) > 0
	every found in result.findings {
		found.status == "undecided"
		contains(found.message, object.get(found, "missing", found.field))
		not contains(found.message, "<undefined>")
	}
} else := "faulty"

cargo_ship := [example.cargo_ship, example.built("2010-01-01"), {"ship.crew": 20, "ship.lifeboat_capacity": 40}]

# No rule reaches it.
trawler := {"ship.type": "fishing", "ship.passengers": 0}
