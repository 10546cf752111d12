# METADATA
# title: Openings in the bulkheads of cargo ships
# description: >-
#   A cargo ship must have as few openings as its design allows. Doors used at sea slide, close from the bridge,
#   work by hand from both sides, and have indicators and an alarm. Those normally closed have indicators.
#   Essential doors in large cargo spaces are never remotely controlled.
# custom:
#   id: solas2009/13-1
#   citation: SOLAS II-1/13-1 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.cargo_doors

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.solas2009.doors
import data.solas2009.scope

indicated(entry) := sections.stated(entry, "indicators", "it is shown to be open or closed")

alarm(entry) := sections.holds(entry, "warning_time", sounds, "an alarm sounds when it closes") if {
	sounds := entry.given.warning_time != 0
} else := sections.lacking(entry, "warning_time", quantity.matter("warning_time"))

judge(entry) := doors.cargo_door(entry) if {
	doors.for_cargo(entry)
} else := [
	doors.sliding(entry),
	doors.remote(entry),
	sections.stated(entry, "hand_gear", "it can be worked by hand from both sides"),
	indicated(entry),
	alarm(entry),
] if {
	entry.given.at_sea == "used"
} else := [indicated(entry)] if {
	entry.given.at_sea == "normally-closed"
} else := [sections.on(entry, "at_sea", quantity.matter("at_sea"), finding.pass("it stays closed at sea"))] if {
	entry.given.at_sea == "closed"
}

exempt := sections.for_cargo_ships("bulkhead_openings")

findings := array.concat(
	doors.least_openings,
	sections.each([judge(entry) | some entry in doors.openings], doors.openings),
)

unconfirmed if scope.edition != "2009"
