# METADATA
# description: The standards outside Marginline that follow from what a ship carries.
package submission.cargo_standards

import data.lib.convention
import data.lib.service
import data.lib.ship
import data.lib.standard

type_cargoes := {
	"oil-tanker": "oil",
	"chemical-tanker": "chemicals",
	"gas-carrier": "liquefied-gas",
	"bulk-carrier": "solid-bulk",
}

carries(cargo) := standard.of_type if {
	type_cargoes[ship.given.type] == cargo
} else := standard.pointer("service.cargoes", $"the ship's cargoes include {cargo}") if {
	cargo in service.given.cargoes
}

# MARPOL and its codes bind a tanker on domestic voyages too. A supply vessel's liquids come under its own guidelines.
liquid(cargo) := carries(cargo) if ship.given.type != "offshore-supply"

binding["marpol_annex_i"] := standard.named("MARPOL Annex I, regulations 27 and 28", liquid("oil"))

binding["ibc_code"] := standard.named(name, liquid("chemicals")) if {
	name := standard.edition([["1986-07-01", "the IBC Code"]], "the BCH Code, forerunner of the IBC Code")
}

binding["igc_code"] := standard.named(name, liquid("liquefied-gas")) if {
	name := standard.edition([["1986-07-01", "the IGC Code"]], "the GC Code, forerunner of the IGC Code")
}

volume(uses) := sum([space.volume | some space in input.spaces; space.use in uses])

some_tanker := standard.of_type if {
	ship.given.type == "tanker"
} else := standard.pointer("spaces", "most of the ship's cargo space is for liquids") if {
	not ship.passenger
	not convention.other_standard
	volume({"cargo-liquid"}) > volume({"dry-cargo", "container", "ro-ro"})
}

binding["tanker_standard"] := standard.named(convention.other_standards.tanker, some_tanker) if {
	count([cargo | some cargo in ["oil", "chemicals", "liquefied-gas"]; carries(cargo)]) == 0
}

# Flooding of a hold is judged from 150 m, but the chapter asks for a stability instrument and alarms on shorter ships.
binding["solas_xii"] := standard.named("SOLAS chapter XII on bulk carriers", carries("solid-bulk")) if {
	input.as_of >= "1999-07-01"
	not convention.excepted
}

grain := shown_by if {
	shown_by := carries("grain")
} else := standard.pointer("ship.type", "a bulk carrier may load grain unless service.cargoes leaves it out") if {
	ship.given.type == "bulk-carrier"
	not service.given.cargoes
}

# The Grain Code and the INF Code reach ships under 500 gross tonnage too.
binding["grain_code"] := standard.named("the Grain Code of SOLAS chapter VI", grain) if not service.domestic

binding["inf_code"] := standard.named("the INF Code", carries("irradiated-fuel")) if not service.domestic

binding["timber_deck_cargo"] := standard.named(
	"the stability rules for timber on deck (Load Line regulation 44; IS Code, part A, 3.3)",
	carries("timber-on-deck"),
)

# Load Line regulation 27 floods a ship of each type of freeboard when it is longer than this.
longest_unflooded := {"A": 150, "B-60": 100, "B-100": 100}

usual_freeboard := "A" if {
	ship.tanker
} else := "B-60" if {
	ship.given.type == "bulk-carrier"
}

freeboard := type if {
	type := ship.given.freeboard_type
} else := usual_freeboard

flooded(type) if not meets(longest_unflooded[type], input.particulars.length)

reduced_freeboard := standard.pointer("ship.freeboard_type", $"the ship has a type {type} freeboard") if {
	type := ship.given.freeboard_type
	longest_unflooded[type]
	flooded(type)
} else := standard.pointer("ship.type", reason) if {
	not ship.given.freeboard_type
	flooded(usual_freeboard)
	reason := $"such a ship often has a type {usual_freeboard} freeboard, and ship.freeboard_type is not given"
}

binding["load_line_27"] := standard.named("regulation 27 of the Load Line Convention", reduced_freeboard) if {
	not service.domestic
}
