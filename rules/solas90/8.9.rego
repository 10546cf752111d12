# METADATA
# title: First upgrade timetable for older ro-ro passenger ships
# description: >-
#   A ro-ro passenger ship built before SOLAS 90, with A/Amax under 95 %, had to meet it by a date between 1994
#   and 2005. Regulation 8-1 replaced this.
# custom:
#   id: solas90/8.9
#   citation: SOLAS II-1/8.9 (MSC.26(60))
#   from: "1994-10-01"
#   until: "1997-06-30"
#   basis: unconfirmed
package solas90.first_upgrade

import data.lib.ship
import data.solas90.older_ro_ro

timetable := [
	{"under": 0.7, "date": "1994-10-01"},
	{"under": 0.75, "date": "1996-10-01"},
	{"under": 0.85, "date": "1998-10-01"},
	{"under": 0.9, "date": "2000-10-01"},
	{"under": 0.95, "date": "2005-10-01"},
]

deadline := ship.date_by_a_amax(timetable) if not spared

spared if ship.a_amax >= timetable[count(timetable) - 1].under

exempt := reason if {
	reason := older_ro_ro.exempt
} else := "its A/Amax is high enough to need no upgrade" if {
	spared
}

findings := [older_ro_ro.standing(timetable)]
