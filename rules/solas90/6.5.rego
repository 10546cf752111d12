# METADATA
# title: Special standard of subdivision
# description: >-
#   A ship on short international voyages that has lifeboats for fewer than all on board needs a factor of 0.50 or
#   less. One that must also carry substantial cargo may use a scale of its own.
# custom:
#   id: solas90/6.5
#   citation: SOLAS II-1/6.5
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     It is applied unless the submission shows a lifeboat place for everyone, or records a waiver under clause
#     6.5.4.
#   - >-
#     Where the voyage is given as international but the lifeboats hold under 75 %, the higher of the two
#     permeabilities of regulation 5 is used, and rule submission/voyage asks about the factor.
#   - >-
#     The formula for BB is not confirmed against the official text.
package solas90.special_standard

import data.lib.answer
import data.lib.finding
import data.lib.service
import data.lib.ship
import data.solas90.criterion
import data.solas90.ordinary_factor as ordinary
import data.solas90.scope

highest := 0.5

per_unberthed := 3.5

shortest := 55

reduced_lifeboats if {
	service.given.voyage == "short-international"
	not all_in_lifeboats
}

all_in_lifeboats if ship.given.lifeboat_capacity >= ship.persons

waived if answer.decided("solas90", "6.5.4")

# SOLAS III/21.1: on longer voyages each side has lifeboats for 37.5 %, unless the ship is small.
short_scale if {
	service.given.voyage == "international"
	not rafts_only
	ship.given.lifeboat_capacity < 0.75 * ship.persons
}

rafts_only if {
	ship.given.gross_tonnage < 500
	ship.persons < 200
}

in_doubt if {
	short_scale
	not waived
}

applies if {
	reduced_lifeboats
	not waived
}

with_cargo if {
	applies
	input.submission.subdivision.substantial_cargo
}

unberthed := min([object.get(input.submission.subdivision, "unberthed_passengers", 0), ship.given.passengers])

numeral := criterion.numeral(criterion.volumes, berthed + (per_unberthed * unberthed)) if {
	berthed := max([criterion.k, per_unberthed]) * (ship.given.passengers - unberthed)
}

bb := (17.6 / (ordinary.length - 33)) + 0.2

for_long_ship := factor if {
	factor := ordinary.between(numeral, ordinary.cargo_numeral, ordinary.a, bb)
	factor >= highest
} else := min([highest, ordinary.for_long_ship(criterion.value)])

value := min([highest, ordinary.value]) if {
	not with_cargo
} else := 1 if {
	not meets(ordinary.length, shortest)
} else := for_long_ship if {
	meets(ordinary.length, ordinary.long)
} else := max([highest, ordinary.between(numeral, (3712 - (25 * ordinary.length)) / 19, 1, bb)]) if {
	not meets(ordinary.length, ordinary.long)
}

exempt := reason if {
	reason := scope.not_passenger
} else := "it covers short international voyages with lifeboats for fewer than all on board" if {
	not reduced_lifeboats
} else := "it is waived under 6.5.4" if {
	waived
}

unconfirmed if with_cargo

findings := [finding.at(finding.doubted(found, "pass", note), "subdivision.substantial_cargo")] if {
	with_cargo
	found := finding.computed({}, ordinary.named, value, "by 6.5.2")
	note := "the Administration must be satisfied that the cargo rules out a factor of 0.50"
} else := [finding.computed({}, ordinary.named, value, "by 6.5.1")] if {
	is_number(value)
} else := [finding.not_applicable("it needs the criterion of service: see 6.3")]

workings(subject) := array.concat(ordinary.workings(subject), [finding.step("F by 6.5", "special standard", value, "")])
