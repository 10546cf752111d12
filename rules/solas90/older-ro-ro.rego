# METADATA
# description: What the two upgrade timetables, of regulations 8.9 and 8-1, have in common.
package solas90.older_ro_ro

import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas90.scope

exempt := "it covers ro-ro passenger ships only" if {
	not ship.ro_ro_passenger
} else := "the ship was built to SOLAS 90" if {
	scope.built_to_solas90
}

# METADATA
# description: Where the ship stands in a timetable. Without A/Amax that is open until its last date.
standing(table) := finding.of(unknown, quantity.matter("a_amax")) if {
	not ship.a_amax
	input.as_of < table[count(table) - 1].date
	unknown := finding.missing("ship.a_amax", "the deadline turns on A/Amax")
} else := object.union(finding.not_applicable($"SOLAS 90 is not due until {deadline}"), {"due": deadline}) if {
	deadline := ship.date_by_a_amax(table)
	input.as_of < deadline
} else := finding.not_applicable("SOLAS 90 is due, and is judged under 8.2.3 to 8.6")
