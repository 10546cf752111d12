# METADATA
# title: Deadlights
# description: >-
#   Every sidescuttle needs a hinged inside deadlight. It may be portable in passenger accommodation abaft an
#   eighth of the length from the forward perpendicular, and above a line parallel to the deck whose lowest point
#   is 3.7 m + 0.025 B over the deepest subdivision draught.
# custom:
#   id: solas2009/15.4
#   citation: SOLAS II-1/15.4 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.deadlights

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas2009.reference_point
import data.solas2009.scope
import data.solas2009.sills

abaft := quantity.new("distance_abaft", "distance abaft the forward perpendicular", "m")

portable(entry) := [
	sills.over_line(entry, 3.7 + (0.025 * input.particulars.breadth)),
	sections.on(entry, "sill", abaft, require.at_least({}, abaft, distance, reference_point.length / 8)),
	sections.holds(entry, "space", uses == [true, "accommodation"], "it lies in the accommodation of a passenger ship"),
	sections.stated(entry, "passenger_cabin", "the space is for passengers and needs no fixed deadlight"),
] if {
	distance := reference_point.perpendicular - entry.given.sill[0]
	uses := [ship.given.type in ship.passenger_types, cases.spaces[entry.given.space].use]
}

judge(entry) := [sections.lacking(entry, "deadlight", quantity.matter("deadlight"))] if {
	not entry.given.deadlight
} else := [sections.holds(entry, "deadlight", entry.given.deadlight == "hinged", "it has a hinged deadlight")] if {
	entry.given.deadlight != "portable"
} else := portable(entry)

exempt := sections.absent("shell_openings")

findings := finding.or_else(
	sections.each([judge(entry) | some entry in sills.sidescuttles], sills.sidescuttles),
	sills.none,
)

unconfirmed if scope.edition != "2009"
