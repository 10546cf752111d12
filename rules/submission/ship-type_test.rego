package submission.ship_type_test

import data.lib.example
import data.submission.honest
import data.submission.ship_type

run(changes) := result if result := ship_type with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

belied(changes) if named(changes) == ["ship.type"]

type(name) := {"ship.type": name, "ship.passengers": 0, "service.regular_service": []}

plain := {"ship.type": "passenger", "spaces.3.use": "accommodation"}

test_honest if {
	every changes in [{}, plain, honest.cargo_ship, type("non-propelled"), type("fishing")] {
		named(changes) == []
	}
}

test_fittings_of_a_ro_ro_deck if {
	belied([plain, {"hanging_decks": [{}]}])
	named([plain, {"hanging_decks": []}]) == []
}

deck(length, breadth, height) := [plain, {
	"spaces.3.use": "void", "spaces.3.volume": (length * breadth) * height,
	"spaces.3.x": [10, 10 + length], "spaces.3.y": [-1, breadth - 1], "spaces.3.z": [7, 7 + height],
}]

test_a_vehicle_deck_under_another_name if {
	belied(deck(50, 10, 2.5))
	belied([deck(50, 10, 2.5), example.on("2022-01-01"), example.ports(["GB", "JE"])])
	belied([deck(50, 10, 2.5), example.ports(["GR", "TR"])])
	every changes in [deck(49.9, 10, 2.5), deck(50, 9.99, 2.5), deck(50, 10, 2.49)] {
		named(changes) == []
	}
	named([deck(50, 10, 2.5), example.ports(["JP", "KR"])]) == []
}

# Twelve passengers at the side give 12 × 0.075 × 10 = 9 t·m.
test_passengers if {
	named([type("cargo"), {"ship.passengers": 12, "heeling_moments": {"passengers": 9}}]) == []
	belied([type("cargo"), {"heeling_moments": {"passengers": 9.01}}])
	belied([type("cargo"), {"subdivision.unberthed_passengers": 13}])
	belied([type("yacht"), {"ship.passengers": 13, "spaces.3.use": "void"}])
	named([type("troopship"), {"ship.passengers": 600}]) == []
}

# The space under the deck holds 9,800 m³, and that on it 10,000 m³.
test_cargo_spaces if {
	belied([type("oil-tanker"), {"spaces.2.use": "cargo-liquid"}])
	named([type("oil-tanker"), {"spaces.2.use": "dry-cargo", "spaces.3.use": "liquid"}]) == []
}

test_excepted_types if {
	belied([type("fishing"), example.ports(["DK"])])
	belied([type("yacht"), {"spaces.3.volume": 6001}])
	named([type("yacht"), {"spaces.3.volume": 6000}]) == []
	belied([type("non-propelled"), {"stern_tubes": [{}]}])
}

test_the_certificate_of_a_ro_ro_ship if {
	certified := {"certificate": {"significant_wave_height": 4}}
	belied([plain, certified])
	named([plain, certified, example.ports([])]) == []
}

test_a_ro_ro_ship_without_ro_ro_spaces if {
	new := example.built("2010-01-01")
	named(new) == []
	belied([new, {"spaces.3.use": "accommodation"}])
	open_deck := [new, {"spaces.3": null}]
	named(open_deck) == []
	belied([open_deck, type("ro-ro-cargo"), {"spaces.2.use": "dry-cargo", "spaces.2.volume": 0.001}])
}

test_a_vehicle_deck_cut_into_several_spaces if {
	belied([plain, cut_deck(50)])
	named([plain, cut_deck(49.99)]) == []
	belied([example.built("2010-01-01"), cut_deck(50)])
}

cut_deck(metres) := honest.with_spaces([
	honest.space("aft", "stores", [0, 25], [7, 12]),
	honest.space("fore", "void", [25, metres], [7, 12]),
])

test_a_type_a_freeboard if {
	long := {"ship.freeboard_type": "A", "particulars.length": 100.01}
	tank := {"spaces.3.use": "cargo-liquid", "spaces.3.volume": 0.001}
	hold := {"spaces.2.use": "dry-cargo", "spaces.2.volume": 0.001}
	every changes in [type("bulk-carrier"), [type("bulk-carrier"), tank], type("cargo"), [type("cargo"), tank, hold]] {
		named([changes, long]) == ["ship.freeboard_type"]
	}
	named([type("cargo"), long, {"spaces.3.use": "void"}]) == ["ship.freeboard_type"]
	named([type("cargo"), long, tank]) == []
	named([type("oil-tanker"), long, {"spaces.3.use": "void"}]) == []
	named([type("bulk-carrier"), long, {"particulars.length": 100}]) == []
}
