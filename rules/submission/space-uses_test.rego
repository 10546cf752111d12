package submission.space_uses_test

import data.lib.example
import data.submission.honest
import data.submission.space_uses

run(changes) := result if result := space_uses with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

low(use, z) := {"spaces.0.use": use, "spaces.0.z": z}

test_double_bottom if {
	named({}) == []
	named(low("stores", [0.1, 2])) == ["spaces[0].use"]
	named(low("machinery", [0, 1.5])) == ["spaces[0].use"]
	every changes in [low("liquid", [0, 1.5]), low("stores", [0, 2.01]), low("stores", [0.1001, 2])] {
		named(changes) == []
	}
	named([low("stores", [0, 0]), {"spaces.0.volume": 0}]) == []
	named([low("stores", [0, 1]), {"spaces.0.volume": 0.001}]) == ["spaces[0].use"]
}

test_a_shallow_hull_has_a_low_double_bottom if {
	named([low("machinery", [0, 1]), {"dimensions.bulkhead_deck": 3}]) == ["spaces[0].use"]
	named([low("machinery", [0, 1.001]), {"dimensions.bulkhead_deck": 3}]) == []
}

# The first metres of a hull 90 m long have one use.
first(metres, use) := honest.with_spaces([
	honest.space("small", use, [0, 10], [0, 7]),
	honest.space("large", use, [10, metres], [0, 7]),
	honest.space("rest", "void", [metres, 90], [0, 7]),
])

test_shares if {
	named(first(29.99, "stores")) == []
	named(first(30.01, "stores")) == ["spaces[1].use"]
	named(first(54, "machinery")) == []
	named(first(54.01, "machinery")) == ["spaces[1].use"]
	named([first(80, "stores"), honest.trawler]) == []
}

plain := {"ship.type": "passenger"}

test_holds if {
	named(first(30.01, "dry-cargo")) == ["spaces[1].use"]
	named([first(59.99, "container"), plain]) == []
	named([first(60.01, "container"), plain]) == ["spaces[1].use"]
	named([first(29.99, "stores"), plain]) == []
	named([first(30.01, "stores"), plain]) == ["spaces[1].use"]
	named([first(85, "dry-cargo"), honest.cargo_ship]) == []
}

# A cargo ship whose first metres are two tanks abreast, each with a share of the waterplane.
tanks(metres, use, share) := [honest.cargo_ship, honest.with_spaces([
	object.union(honest.space("port", use, [0, metres], [0, 3.5]), {"waterplane_share": share}),
	object.union(honest.space("starboard", use, [0, metres], [0, 3.5]), {"waterplane_share": share}),
	object.union(honest.space("wing", "liquid", [metres + 1, 101], [0, 7]), {"waterplane_share": 0.59}),
])]

test_holds_given_as_tanks if {
	named(tanks(10, "liquid", 0.3)) == []
	named(tanks(10.01, "liquid", 0.3)) == ["spaces[1].use"]
	named(tanks(50, "cargo-liquid", 0.5)) == ["spaces[1].use"]
	named(tanks(50, "liquid", 0.299)) == []
	every changes in [
		{"ship.type": "oil-tanker"}, {"ship.type": "offshore-supply"}, example.built("2005-01-01"),
		{"spaces.0.z": [1, 7], "spaces.1.z": [1, 7]}, {"particulars.collision_bulkhead": 0},
	] {
		named([tanks(50, "liquid", 0.5), changes]) == []
	}
}

# The first metres of the ferry's deck are two spaces of one use.
deck(metres, use) := honest.with_spaces([
	honest.space("hull", "void", [0, 100], [0, 7]),
	honest.space("small", use, [0, 10], [7, 12]),
	honest.space("large", use, [10, metres], [7, 7.05]),
	honest.space("garage", "ro-ro", [metres, 100], [7, 12]),
])

test_a_vehicle_deck_under_other_uses if {
	every use in ["stores", "dry-cargo", "container", "liquid"] {
		named(deck(24.99, use)) == []
		named(deck(25.01, use)) == ["spaces[2].use"]
	}
	every use in ["void", "accommodation", "machinery"] {
		named(deck(49.99, use)) == []
		named(deck(50.01, use)) == ["spaces[2].use"]
	}
	named([deck(97, "stores"), example.ports(["JP", "KR"])]) == []
}

test_a_vehicle_deck_in_the_index if {
	new := [example.built("2010-01-01"), example.ports(["JP", "KR"])]
	named([new, deck(97, "void")]) == ["spaces[2].use"]
	named([new, deck(97, "accommodation")]) == []
	named([new, deck(97, "void"), {"spaces.3.use": "void"}]) == []
}

test_a_vehicle_deck_with_a_sunken_floor if {
	sunk := [deck(97, "stores"), {"spaces.2.on_deck": false, "spaces.2.z": [6.95, 12], "spaces.2.volume": 8000}]
	named([sunk, {"spaces.2.volume_under_deck": 0.001}]) == ["spaces[2].use"]
	named([sunk, {"spaces.2.volume_under_deck": 3999}]) == ["spaces[2].use"]
	named([sunk, {"spaces.2.volume_under_deck": 4000}]) == []
	named([sunk, {"spaces.2.volume_under_deck": 0}]) == []
	named([sunk, {"spaces.2.volume_under_deck": 3000, "spaces.2.z": [4.9, 12]}]) == []
}

test_a_vehicle_deck_with_a_raised_floor if {
	raised := [deck(97, "stores"), {"spaces.2.on_deck": false, "spaces.2.volume": 8000}]
	named([raised, {"spaces.2.z": [7.499, 12]}]) == ["spaces[2].use"]
	named([raised, {"spaces.2.z": [7.5, 12]}]) == []
	named([raised, {"spaces.2.z": [7.5, 12], "spaces.2.holds_water": true}]) == ["spaces[2].use"]
}
