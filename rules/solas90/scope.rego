# METADATA
# title: SOLAS chapter II-1 before 2009
# description: >-
#   Covers ships on international voyages that were built before 2009. Passenger ships built from 29 April 1990
#   have the residual stability standard known as SOLAS 90; older ones have the 1974 text, until an upgrade falls
#   due.
# custom:
#   instrument: solas90
#   citation: SOLAS II-1/1, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     Ships older than the 1974 Convention are judged by its text too.
#   - >-
#     A deadline that the text puts at the first survey after a date is taken to fall on that date.
package solas90.scope

import data.lib.answer
import data.lib.convention
import data.lib.ship
import data.solas2009.systems

amended := answer.first_day("solas90/8.2.3.2")

built_to_solas90 if {
	ship.constructed >= amended
	input.as_of >= amended
}

edition := "1990" if {
	built_to_solas90
} else := "1974"

applicability := answer.not_yet("solas90", "II-1/1.1") if {
	not answer.in_force("solas90")
} else := answer.no("II-1/1.2", $"built on {ship.constructed}, so the chapter of 2009 applies instead") if {
	convention.new_chapter
} else := found if {
	found := convention.obstacle
} else := answer.yes("II-1/1.1", $"on international voyages, and built on {ship.constructed}")

invokes := systems.for_older_ships

not_passenger := "it covers passenger ships only" if not ship.passenger

# METADATA
# description: The clauses of regulation 8, for instruments that call for them on other ships.
regulation_8 := {"instrument": "solas90", "clauses": ["8", "8-2"]}

# METADATA
# description: The clauses that only set the terms of the calculation, on which water on deck rests too.
assumptions := {"instrument": "solas90", "clauses": ["8.1", "8.2.3.4", "8.3", "8.4"]}
