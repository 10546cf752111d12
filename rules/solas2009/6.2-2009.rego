# METADATA
# title: Required index
# description: >-
#   For a cargo ship R grows with the subdivision length. For a passenger ship it grows with that length and with
#   the persons on board, of whom those without a lifeboat place count twice.
# custom:
#   id: solas2009/6.2@2009
#   citation: SOLAS II-1/6.2 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009"]
#   basis: read
package solas2009.required_2009

import data.lib.finding
import data.lib.indices
import data.lib.ship
import data.solas2009.scope

ls := input.particulars.subdivision_length

# METADATA
# description: Scales the index of a long cargo ship down to one of at most 100 m.
for_length(r0) := r0 if {
	ls > 100
} else := 1 - (1 / (1 + (((ls / 100) * r0) / (1 - r0))))

cargo := for_length(1 - (128 / (ls + 152)))

n := in_lifeboats + (2 * (ship.persons - in_lifeboats)) if {
	in_lifeboats := min([ship.given.lifeboat_capacity, ship.persons])
}

value := cargo if not ship.passenger

value := 1 - (5000 / ((ls + (2.5 * n)) + 15225)) if ship.passenger

unknown := finding.missing("ship.lifeboat_capacity", "R cannot be found") if {
	is_number(ship.persons)
} else := finding.missing(ship.complement_field, "R cannot be found")

exempt := scope.no_damage_rules

findings := [finding.computed({}, indices.required_index, value, $"for Ls = {fixed(ls, 2)} m")] if {
	is_number(value)
} else := [finding.not_applicable("a fact is missing: see 6.1")]

workings(_) := [finding.step("R", $"1 − 5000/({fixed(ls, 2)} + 2.5 × {n} + 15225)", value, "")] if {
	ship.passenger
} else := [finding.step("R", $"1 − 128/({fixed(ls, 2)} + 152), scaled down under 100 m", value, "")]
