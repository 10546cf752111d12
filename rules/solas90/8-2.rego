# METADATA
# title: Ro-ro passenger ships for 400 persons or more
# description: >-
#   Such a ship built from 1 July 1997 must survive the damage anywhere in its length, which makes it a
#   two-compartment ship. An older one follows by the latest of three dates: by A/Amax, by persons, and at 20
#   years of age.
# custom:
#   id: solas90/8-2
#   citation: SOLAS II-1/8-2 (1995 Conference, resolution 1)
#   from: "1997-07-01"
#   basis: read
#   interpretations:
#   - >-
#     The text cites only 8.2.3. Heel, GM and the margin line are judged for these damages too, as the safer
#     reading.
#   - >-
#     The entry into force on 1 July 1997 is not confirmed against the official text.
package solas90.large_ro_ro

import data.lib.answer
import data.lib.finding
import data.lib.quantity
import data.lib.ship

persons := 400

by_a_amax := [
	{"under": 0.85, "date": "1998-10-01"},
	{"under": 0.9, "date": "2000-10-01"},
	{"under": 0.95, "date": "2002-10-01"},
	{"under": 0.975, "date": "2004-10-01"},
	{"date": "2010-10-01"},
]

by_persons := [
	{"from": 1500, "date": "2002-10-01"},
	{"from": 1000, "date": "2006-10-01"},
	{"from": 600, "date": "2008-10-01"},
	{"from": persons, "date": "2010-10-01"},
]

age_in_years := 20

exempt := "it covers ro-ro passenger ships only" if {
	not ship.ro_ro_passenger
} else := $"the ship carries under {persons} persons" if {
	ship.carries(persons) == false
}

covered if {
	answer.in_force("solas90/8-2")
	not exempt
}

# The age runs from the keel, or from conversion to a ro-ro passenger ship.
age_from := ship.given.conversion.started if {
	ship.given.conversion.from != "ro-ro-passenger"
} else := ship.given.keel_laid

dates := [
	ship.date_by_a_amax(by_a_amax),
	[row.date | some row in by_persons; ship.carries(row.from) != false][0],
	add_months(age_from, 12 * age_in_years),
]

deadline := max(dates) if {
	covered
	ship.constructed < answer.first_day("solas90/8-2")
}

deferral := {"due": deadline, "reason": "regulation 8-2 does not yet call for two compartments"} if {
	input.as_of < deadline
}

binding if {
	covered
	not deferral
}

findings := [finding.missing(ship.complement_field, "two compartments are assumed, as the persons are not known")] if {
	ship.carries(persons) == null
} else := [finding.missing("ship.a_amax", "the deadline for two compartments turns on A/Amax")] if {
	may_be_later(by_a_amax)
	not ship.a_amax
} else := [finding.missing(ship.complement_field, "the deadline for two compartments turns on the persons")] if {
	may_be_later(by_persons)
	ship.carries(by_persons[0].from) == null
} else := [require.at_least({}, quantity.compartments, input.damage.plan.compartments, 2)]

# A missing fact gives its table's earliest date, which has passed; the table's last date has not.
may_be_later(table) if {
	input.as_of >= deadline
	input.as_of < table[count(table) - 1].date
}

dormant := deferral if covered

workings(_) := [finding.step("persons", $"the deadline is the latest of {concat(", ", dates)}", ship.persons, "") |
	deadline
]
