# METADATA
# title: "2008 Intact Stability Code, Part A"
# description: >-
#   SOLAS makes Part A mandatory for ships of 24 m or more built from 1 July 2010.
# custom:
#   instrument: is-code
#   citation: SOLAS II-1/5.1 (MSC.267(85))
#   from: "2010-07-01"
#   basis: read
package is_code.scope

import data.lib.answer
import data.lib.convention
import data.lib.ship

edition := "2008"

shortest := 24

built_from := answer.first_day("is-code")

applicability := answer.yes("II-1/5.1", "run on request") if {
	"is-code" in input.selection["with"]
} else := answer.not_yet("is-code", "II-1/5.1") if {
	not answer.in_force("is-code")
} else := answer.no("II-1/5.1", $"built before {built_from}, when the criteria were only recommended") if {
	ship.constructed < built_from
} else := answer.no("II-1/5.1", $"it covers ships from a length of {shortest} m") if {
	not meets(input.particulars.length, shortest)
} else := found if {
	found := convention.obstacle
} else := answer.yes("II-1/5.1", $"on international voyages, and built on {ship.constructed}")
