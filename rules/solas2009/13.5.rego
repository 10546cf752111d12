# METADATA
# title: Closing of watertight doors
# description: >-
#   The watertight doors of a passenger ship must be power-operated sliding doors. All must close from the bridge
#   within 60 s with the ship upright, and must close against a list of 15°.
# custom:
#   id: solas2009/13.5
#   citation: SOLAS II-1/13.5 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.door_closing

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.solas2009.doors
import data.solas2009.scope

judge(entry) := [
	doors.sliding(entry),
	doors.remote(entry),
	sections.at_most(entry, "bridge_closing_time", quantity.new("bridge_closing_time", "closing time", "s"), 60),
	sections.at_least(entry, "closes_against_list", quantity.new("list", "list it closes against", "deg"), 15),
] if {
	doors.is_door(entry)
} else := [sections.on(entry, "kind", quantity.matter("kind"), finding.undecided(message))] if {
	message := $"a {entry.given.kind} in a watertight bulkhead is for the Administration to accept"
}

exempt := sections.for_passenger_ships("bulkhead_openings")

findings := finding.or_else(
	sections.each([judge(entry) | some entry in doors.ordinary], doors.ordinary),
	finding.not_applicable("the ship has no such door"),
)

unconfirmed if scope.edition != "2009"
