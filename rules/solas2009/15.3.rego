# METADATA
# title: Sills of sidescuttles
# description: >-
#   No sill may lie under a line parallel to the bulkhead deck at side, whose lowest point is 0.025 B or 0.5 m,
#   whichever is more, over the deepest subdivision draught. Sidescuttles under that deck must not open without
#   the master's consent.
# custom:
#   id: solas2009/15.3
#   citation: SOLAS II-1/15.3 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     Where the deepest condition is trimmed, the higher of its draughts amidships and at the sill counts.
#   - >-
#     The bulkhead deck stands for the freeboard deck of a cargo ship.
package solas2009.sills

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas2009.scope

listed := sections.items(sections.whole("shell_openings"))

measured if count(listed) == count(input.arrangement.shell_openings)

# Regulation 17-1 before 2009 moved the limit from the margin line to the deck, and brought in cargo ships.
extended_from := "1998-07-01"

depth := "under_deck" if {
	ship.constructed >= extended_from
} else := "under_margin_line"

of_kind(kind) := [object.union(entry, {"facts": facts}) |
	some i, entry in listed
	entry.given.kind == kind
	facts := input.arrangement.shell_openings[i]
	not meets(0, facts[depth])
] if {
	measured
}

sidescuttles := of_kind("sidescuttle")

height := quantity.new("sill_height", "sill over the waterline", "m")

# METADATA
# description: Judges a sill against a line parallel to the deck, whose lowest point is that high over the waterline.
over_line(entry, lowest) := sections.on(entry, "sill", height, found) if {
	found := require.at_least({}, height, entry.facts.over_waterline, lowest + entry.facts.sheer)
}

judge(entry) := [
	over_line(entry, max([0.025 * input.particulars.breadth, 0.5])),
	sections.stated(entry, kept_shut_by(entry), "it cannot be opened without the master's consent"),
]

kept_shut_by(entry) := "fixed" if {
	entry.given.fixed
} else := "locked"

none := finding.not_applicable("no sidescuttle lies under the bulkhead deck")

findings := [finding.missing("shell_openings", "the sidescuttles and ports under the bulkhead deck are not given")] if {
	not input.submission.shell_openings
} else := finding.or_else(sections.each([judge(entry) | some entry in sidescuttles], sidescuttles), none)

unconfirmed if scope.edition != "2009"
