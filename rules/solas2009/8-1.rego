# METADATA
# title: Systems and information after flooding
# description: >-
#   A passenger ship of 120 m or more, or with three or more main vertical zones, must keep its essential systems
#   with any one compartment flooded if built from July 2010. If built from 2014 it needs a stability computer or
#   shore support, and from 2025 so does every older one.
# custom:
#   id: solas2009/8-1
#   citation: SOLAS II-1/8-1
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     That older ships need the computer or support from 2025 is not confirmed against the official text. It
#     reaches those built before 2009 too, and falls due on 1 January 2025, not at the renewal survey after it.
#   - >-
#     The fire zones of a short ship are not asked for once all that they could call for is declared.
package solas2009.systems

import data.lib.finding
import data.lib.quantity
import data.lib.ship

shortest := 120

fewest_zones := 3

zones := input.submission.subdivision.main_vertical_zones

long if meets(input.particulars.length, shortest)

needs["systems-after-flooding"] := "the working of the essential systems after flooding" if {
	min([ship.constructed, input.as_of]) >= "2010-07-01"
}

built_with_computer if min([ship.constructed, input.as_of]) >= "2014-01-01"

retrofitted if {
	not built_with_computer
	input.as_of >= "2025-01-01"
}

# METADATA
# description: The call by which the older chapter brings its passenger ships under this regulation.
for_older_ships := [{"instrument": "solas2009", "clauses": ["8-1"]} | ship.passenger; retrofitted]

computer := "the stability computer or shore support"

needs["stability-computer"] := computer if built_with_computer

needs["stability-computer"] := computer if retrofitted

unconfirmed if retrofitted

exempt := "it covers passenger ships only" if {
	not ship.passenger
} else := "the ship was built before it took effect" if {
	count(needs) == 0
} else := $"the ship is under {shortest} m and has fewer than {fewest_zones} main vertical zones" if {
	not long
	zones < fewest_zones
}

declared := [finding.of(finding.declared(matter, what), quantity.matter(replace(matter, "-", "_"))) |
	some matter, what in needs
]

findings := [finding.missing("subdivision.main_vertical_zones", undecided)] if {
	not long
	not zones
	not finding.all_pass(declared)
	listed := concat(" and ", [what | some what in needs])
	undecided := $"under {shortest} m the fire zones decide whether it needs {listed}"
} else := declared
