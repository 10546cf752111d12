# METADATA
# title: Minor side damage
# description: >-
#   A passenger ship for 36 persons or more must have s of 0.9 at all three draughts after a small side damage,
#   whose size grows with the persons up to 400. From 400 it may lie anywhere; with fewer it lies between
#   bulkheads.
# custom:
#   id: solas2009/8.2
#   citation: SOLAS II-1/8.2 and 8.3
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The size follows the persons on board. The 2009 edition also points to N of regulation 6, but its
#     subparagraphs count persons.
#   - >-
#     Bulkheads hold, or fail, as in rule solas90/8.1. A damage over a partial bulkhead beside a hold is undecided
#     if it fails.
package solas2009.side_damage

import data.lib.finding
import data.lib.indices
import data.lib.ship
import data.solas2009.calculation
import data.solas2009.scope
import data.solas2009.trims

fewest := 36

most := 400

height := 12.5

# Where the number is not known, the largest damage is taken.
persons := ship.persons if {
	is_number(ship.persons)
} else := most

scaled(small, large) := small + (((large - small) * (min([persons, most]) - fewest)) / (most - fewest))

extent(method) := {
	"length": scaled(max([0.015 * trims.length(method), 3]), max([0.03 * trims.length(method), 3])),
	"penetration": scaled(max([0.05 * breadth, 0.75]), max([0.1 * breadth, 0.75])),
	"compartments": {true: 2, false: 1}[persons >= most],
	"top": input.particulars.draught + height,
}

breadth := input.particulars.breadth

exempt := reason if {
	reason := scope.no_damage_rules
} else := $"it covers passenger ships for {fewest} persons or more" if {
	not covered
}

covered if {
	ship.passenger
	ship.carries(fewest) != false
}

study(method) := object.union(calculation.study("side", method), {"side": extent(method)}) if covered

of(method) := indices.survived($"side {method}", "s_side", 0.9, calculation.unconfirmed(method)) if {
	calculation.absent == []
} else := [finding.not_applicable("it has not been computed: see 6.1")] if {
	calculation.absent != []
}

findings := of(calculation.own_method)

workings(_) := [
	finding.step("damage length", "8.3, between those for 36 and 400 persons", extent(calculation.own_method).length, "m"),
	finding.step("penetration", "likewise", extent(calculation.own_method).penetration, "m"),
]
