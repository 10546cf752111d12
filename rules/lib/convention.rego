# METADATA
# description: SOLAS chapter I, regulations 1 and 3, which every part of chapter II-1 rests on.
package lib.convention

import data.lib.answer
import data.lib.service
import data.lib.ship

excepted_types := {
	"warship": "ships of war",
	"troopship": "troopships",
	"non-propelled": "ships without mechanical propulsion",
	"primitive-wooden": "wooden ships of primitive build",
	"yacht": "pleasure yachts not engaged in trade",
	"fishing": "fishing vessels",
}

least_cargo_tonnage := 500

# METADATA
# description: Why the convention does not, or may not, reach the ship. Undefined if it does.
obstacle := answer.no("I/3(a)", $"SOLAS excepts {kind}") if {
	kind := excepted_types[ship.given.type]
} else := answer.no("X/3.1", "a high-speed craft is built to its own code in place of chapter II-1") if {
	ship.given.type == "high-speed-craft"
} else := answer.no("I/3(a)", $"SOLAS excepts cargo ships under {least_cargo_tonnage} gross tonnage") if {
	not ship.passenger
	ship.given.gross_tonnage < least_cargo_tonnage
} else := answer.unknown("I/1(a)", "service", "SOLAS covers international voyages, and the voyage is not stated") if {
	not service.given
} else := answer.no("I/1(a)", "SOLAS covers international voyages only") if {
	service.domestic
} else := answer.no("I/3(b)", "SOLAS excepts ships that keep to the Great Lakes and the St Lawrence") if {
	service.given.great_lakes
} else := answer.unknown("I/3(a)", "ship.gross_tonnage", "small cargo ships are excepted; no tonnage is given") if {
	not ship.passenger
	not ship.given.gross_tonnage
}

excepted if obstacle.applies == false

# METADATA
# description: Whether the ship falls under chapter II-1 as rewritten for 2009, on the day.
new_chapter if {
	answer.in_force("solas2009")
	ship.constructed >= answer.first_day("solas2009")
}

# Cargo ships that another IMO damage standard governs instead (II-1/4.1 from 2009, 25-1.1 before).
other_standards := {
	"tanker": "MARPOL Annex I, the IBC Code or the IGC Code",
	"oil-tanker": "MARPOL Annex I",
	"chemical-tanker": "the IBC Code",
	"gas-carrier": "the IGC Code",
	"offshore-supply": "the guidelines for offshore supply vessels",
	"special-purpose": "the code for special purpose ships",
}

other_standard := other_standards[ship.given.type]
