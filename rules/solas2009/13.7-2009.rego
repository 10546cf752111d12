# METADATA
# title: Power-operated sliding doors
# description: >-
#   A door is normally at most 1.2 m wide; a wider one lies inboard of a fifth of the breadth. It closes by hand
#   within 90 s, and under power in 20 to 40 s. Its alarm sounds for 5 to 10 s before it moves.
# custom:
#   id: solas2009/13.7@2009
#   citation: SOLAS II-1/13.7 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009", "2020"]
#   basis: read
#   interpretations:
#   - >-
#     The distance from the shell is that of the outboard edge of the door, at the deepest subdivision waterline.
package solas2009.door_design

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.solas2009.doors
import data.solas2009.scope

judged := [entry | some entry in doors.ordinary; doors.is_door(entry)] if doors.measured

narrow(entry) := sections.at_most(entry, "width", quantity.new("width", "clear width", "m"), 1.2)

width(entry) := [narrow(entry)] if {
	narrow(entry).status == "pass"
} else := [finding.doubted(narrow(entry), "fail", "the Administration must accept it"), doors.inboard(entry)]

judge(entry) := array.flatten([
	width(entry),
	sections.at_most(entry, "hand_closing_time", quantity.new("hand_closing_time", "hand closing time", "s"), 90),
	sections.between(entry, "warning_time", quantity.new("warning_time", "warning time", "s"), [5, 10]),
	sections.between(entry, "power_closing_time", quantity.new("power_closing_time", "closing time", "s"), [20, 40]),
])

exempt := sections.for_passenger_ships("bulkhead_openings")

findings := finding.or_else(
	sections.each([judge(entry) | some entry in judged], judged),
	finding.not_applicable("the ship has no such door"),
)

unconfirmed if scope.edition != "2009"
