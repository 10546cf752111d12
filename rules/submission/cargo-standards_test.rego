package submission.cargo_standards_test

import data.lib.example
import data.submission.cargo_standards

binding(changes) := found if {
	found := cargo_standards.binding with input as example.facts(array.flatten([example.cargo_ship, changes]))
}

named(changes) := object.keys(binding(changes))

of_type(kind) := {"ship.type": kind}

carrying(cargoes) := {"service.cargoes": cargoes}

long(metres) := {"particulars.length": metres}

bulker := of_type("bulk-carrier")

domestic := {"service.voyage": "domestic"}

test_tankers_by_type_and_cargo if {
	named({}) == set()
	named(of_type("oil-tanker")) == {"marpol_annex_i"}
	named([of_type("oil-tanker"), domestic]) == {"marpol_annex_i"}
	named([of_type("chemical-tanker"), carrying(["oil"])]) == {"ibc_code", "marpol_annex_i"}
	named(of_type("gas-carrier")) == {"igc_code"}
	named(of_type("tanker")) == {"tanker_standard"}
	named([of_type("tanker"), carrying(["liquefied-gas"])]) == {"igc_code"}
	named([of_type("offshore-supply"), carrying(["oil"])]) == set()
}

test_the_codes_have_forerunners if {
	binding([of_type("chemical-tanker"), example.built("1986-07-01")]).ibc_code.name == "the IBC Code"
	startswith(binding([of_type("chemical-tanker"), example.built("1986-06-30")]).ibc_code.name, "the BCH Code")
	binding([of_type("gas-carrier"), example.built("1986-07-01")]).igc_code.name == "the IGC Code"
	startswith(binding([of_type("gas-carrier"), example.built("1986-06-30")]).igc_code.name, "the GC Code")
}

# The ro-ro deck holds 5000 m³.
test_a_tanker_by_its_spaces if {
	tank := {"spaces.0.use": "cargo-liquid"}
	named([tank, {"spaces.0.volume": 5001}]) == {"tanker_standard"}
	named([tank, {"spaces.0.volume": 5000}]) == set()
	named([tank, {"spaces.0.volume": 5001}, of_type("oil-tanker")]) == {"marpol_annex_i"}
}

test_bulk_carriers if {
	named(bulker) == {"solas_xii", "grain_code"}
	named([bulker, carrying(["solid-bulk"])]) == {"solas_xii"}
	named([bulker, carrying(["oil", "grain"])]) == {"solas_xii", "grain_code", "marpol_annex_i"}
	named([bulker, example.on("1999-07-01")]) == {"solas_xii", "grain_code"}
	named([bulker, example.on("1999-06-30")]) == {"grain_code"}
	named([bulker, {"ship.gross_tonnage": 499}]) == {"grain_code"}
	named([bulker, domestic]) == set()
}

test_cargoes_of_any_ship if {
	named(carrying(["grain", "timber-on-deck", "irradiated-fuel"])) == {"grain_code", "timber_deck_cargo", "inf_code"}
	binding(carrying(["grain"])).grain_code.field == "service.cargoes"
}

test_reduced_freeboards if {
	every type, length in {"A": 150, "B-60": 100, "B-100": 100} {
		named([{"ship.freeboard_type": type}, long(length)]) == set()
		named([{"ship.freeboard_type": type}, long(length + 0.01)]) == {"load_line_27"}
	}
	named([{"ship.freeboard_type": "B-60"}, long(120), domestic]) == set()
}

test_an_unstated_freeboard_is_the_usual_one if {
	"load_line_27" in named([bulker, long(100.01)])
	"load_line_27" in named([of_type("gas-carrier"), long(150.01)])
	not "load_line_27" in named([of_type("gas-carrier"), long(150)])
	not "load_line_27" in named([bulker, long(200), {"ship.freeboard_type": "B"}])
	named(long(200)) == set()
}
