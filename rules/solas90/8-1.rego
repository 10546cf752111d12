# METADATA
# title: Upgrade of older ro-ro passenger ships
# description: >-
#   A ro-ro passenger ship built before SOLAS 90 must meet it by a date between 1998 and 2005 that its A/Amax
#   sets.
# custom:
#   id: solas90/8-1
#   citation: SOLAS II-1/8-1 (1995 Conference, resolution 1)
#   from: "1997-07-01"
#   basis: read
#   interpretations:
#   - >-
#     The entry into force on 1 July 1997 is not confirmed against the official text.
#   - >-
#     Without A/Amax the earliest date is taken, and the finding is undecided until the latest has passed.
package solas90.upgrade

import data.lib.answer
import data.lib.finding
import data.lib.ship
import data.solas90.first_upgrade
import data.solas90.older_ro_ro
import data.solas90.scope

timetable := [
	{"under": 0.85, "date": "1998-10-01"},
	{"under": 0.9, "date": "2000-10-01"},
	{"under": 0.95, "date": "2002-10-01"},
	{"under": 0.975, "date": "2004-10-01"},
	{"date": "2005-10-01"},
]

exempt := older_ro_ro.exempt

deadline := ship.date_by_a_amax(timetable) if {
	not exempt
	answer.in_force("solas90/8-1")
} else := first_upgrade.deadline if {
	not exempt
	answer.in_force("solas90/8.9")
}

# METADATA
# description: Why the criteria that came with SOLAS 90 do not reach this ship.
out_of_reach := reason if {
	reason := scope.not_passenger
} else := $"built before {scope.amended}, and no upgrade is required of it" if {
	not scope.built_to_solas90
	not deadline
}

deferral := {"due": deadline, "reason": "an older ro-ro ship has until then to meet SOLAS 90"} if input.as_of < deadline

meets_solas90 if {
	not out_of_reach
	not deferral
}

findings := [older_ro_ro.standing(timetable)]

workings(_) := [finding.step("A/Amax", $"sets the deadline {deadline}", ship.a_amax, "") | deadline]
