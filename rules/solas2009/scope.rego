# METADATA
# title: SOLAS chapter II-1 from 2009
# description: >-
#   Covers ships on international voyages built from 2009. The editions of 2020 and 2024 reach a ship by its
#   contract date, without a contract by its keel, or by its delivery.
# custom:
#   instrument: solas2009
#   citation: SOLAS II-1/1 (MSC.216(82), MSC.421(98), MSC.474(102))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The three-date test of the 2024 edition is not confirmed against the official text.
#   - >-
#     A submission with no contract date has no contract.
#   - >-
#     The delivery date is asked for when the keel was laid within four years of a delivery date that would change
#     the edition.
package solas2009.scope

import data.lib.answer
import data.lib.convention
import data.lib.ship

# Newest first.
editions := [
	{"name": "2024", "contract": "2024-01-01", "keel": "2024-07-01", "delivery": "2028-01-01"},
	{"name": "2020", "contract": "2020-01-01", "keel": "2020-07-01", "delivery": "2024-01-01"},
]

longest_build_in_months := 48

shortest_cargo_ship := 80

converted if ship.constructed != ship.given.keel_laid

reaches(dates) := $"converted from {ship.constructed}" if {
	converted
	ship.constructed >= dates.contract
} else := $"contracted on {ship.given.contract_signed}" if {
	ship.given.contract_signed >= dates.contract
} else := $"built on {ship.constructed} with no contract" if {
	not ship.given.contract_signed
	ship.constructed >= dates.keel
} else := $"delivered on {ship.given.delivered}" if {
	ship.given.delivered >= dates.delivery
} else := $"built on {ship.constructed}, and so delivered later" if {
	ship.constructed >= dates.delivery
}

# Each edition came into force on its contract date.
in_force := [dates | some dates in editions; input.as_of >= dates.contract]

selected := array.concat(
	[{"name": dates.name, "reason": reaches(dates)} | some dates in in_force],
	[{"name": "2009", "reason": $"built on {ship.constructed}"}],
)[0]

edition := selected.name

delivery_matters if {
	not ship.given.delivered
	some dates in in_force
	dates.name > edition
	add_months(ship.constructed, longest_build_in_months) >= dates.delivery
}

covered := answer.yes("II-1/1.1", $"on international voyages, and {selected.reason}")

applicability := answer.not_yet("solas2009", "II-1/1.1") if {
	not answer.in_force("solas2009")
} else := answer.no("II-1/1.2", $"built on {ship.constructed}, so the older chapter applies") if {
	not convention.new_chapter
} else := found if {
	found := convention.obstacle
} else := object.union(covered, {"missing": "ship.delivered", "reason": reason}) if {
	delivery_matters
	reason := $"{covered.reason}; a late delivery would bring in a newer edition"
} else := covered

# METADATA
# description: Why the damage stability of part B-1 does not reach a ship that the chapter covers (regulation 4).
no_damage_rules := $"its damage standard is {convention.other_standard}" if {
	convention.other_standard
} else := $"it covers cargo ships from a length of {shortest_cargo_ship} m" if {
	not ship.passenger
	not meets(input.particulars.length, shortest_cargo_ship)
}
