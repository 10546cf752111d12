# METADATA
# title: Doors between cargo tween decks
# description: >-
#   Where the Administration finds them essential, hinged, rolling or sliding doors may divide the cargo tween
#   decks of a passenger ship. They are not remotely controlled, stay closed at sea, and lie at least a fifth of
#   the breadth from the shell.
# custom:
#   id: solas2009/13.9@2009
#   citation: SOLAS II-1/13.9 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009", "2020"]
#   basis: read
package solas2009.tween_deck_doors

import data.lib.finding
import data.lib.sections
import data.solas2009.doors
import data.solas2009.scope

judged := [entry | some entry in doors.openings; doors.for_cargo(entry)] if doors.measured

exempt := sections.for_passenger_ships("bulkhead_openings")

findings := finding.or_else(
	sections.each([array.concat([doors.inboard(entry)], doors.cargo_door(entry)) | some entry in judged], judged),
	finding.not_applicable("the ship has no such door"),
)

unconfirmed if scope.edition != "2009"
