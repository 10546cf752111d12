# METADATA
# title: Subdivision of cargo ships, 1992 to 2008
# description: >-
#   Covers cargo ships over 100 m built from February 1992, and those of 80 to 100 m built from July 1998, unless
#   another IMO damage standard governs them.
# custom:
#   instrument: solas92-cargo
#   citation: SOLAS II-1/25-1 (MSC.19(58), MSC.47(66))
#   from: "1992-02-01"
#   basis: read
package solas92_cargo.scope

import data.lib.answer
import data.lib.convention
import data.lib.ship

long_from := answer.first_day("solas92-cargo")

short_from := "1998-07-01"

shortest := 80

longest_short := 100

ls := input.particulars.subdivision_length

short if meets(longest_short, ls)

edition := "1998" if {
	short
} else := "1992"

start := {"1992": long_from, "1998": short_from}[edition]

size := $"Ls is {fixed(ls, 2)} m"

applicability := answer.no("25-1.1", "it covers cargo ships only") if {
	ship.passenger
} else := answer.no("II-1/1.2", $"built on {ship.constructed}, so the chapter of 2009 applies instead") if {
	convention.new_chapter
} else := answer.no("25-1.1", $"{size}, under {shortest} m") if {
	not meets(ls, shortest)
} else := answer.no("25-1.1", $"{size}, and for that length it is not in force until {start}") if {
	input.as_of < start
} else := answer.no("25-1.1", $"{size}, and the ship was built before {start}") if {
	ship.constructed < start
} else := answer.no("25-1.1", $"its damage standard is {convention.other_standard}") if {
	convention.other_standard
} else := found if {
	found := convention.obstacle
} else := answer.yes("25-1.1", $"a cargo ship built on {ship.constructed}; {size}")
