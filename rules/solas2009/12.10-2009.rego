# METADATA
# title: Stern tubes and glands
# description: >-
#   Stern tubes must lie in watertight spaces of moderate volume. In a passenger ship the gland lies in another
#   watertight space, whose flooding must leave the bulkhead deck dry.
# custom:
#   id: solas2009/12.10@2009
#   citation: SOLAS II-1/12.10 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009"]
#   basis: read
#   interpretations:
#   - >-
#     The space is open to the sea in each condition, and its water spreads through any cross-flooding or
#     opening.
#   - >-
#     Two spaces are one if water can pass between them under the deck, by a way that nothing closes watertight.
package solas2009.stern_tubes

import data.lib.finding
import data.lib.passages
import data.lib.quantity
import data.lib.sections
import data.lib.ship

tubes := sections.items(sections.whole("stern_tubes"))

named := {
	"deck_edge": quantity.new("deck_edge", "bulkhead deck over the water", "m"),
	"margin_line": quantity.margin_line,
}

flooded(gland, line) := require.at_least(gland.subject, named[line], gland[line], 0) if {
	is_number(gland[line])
} else := object.union(finding.fail("the ship sinks or capsizes"), {"subject": gland.subject, "quantity": named[line]})

apart(tube) := false if {
	tube.gland_space == tube.space
} else := false if {
	passages.joined(tube.gland_space, tube.space)
} else := true

separate := [sections.holds(tube, "gland_space", apart(tube.given), claim) |
	claim := "the gland lies in another watertight space than the tube"
	some tube in tubes
]

glands(_) := [] if not ship.passenger

glands(line) := array.concat(separate, finding.complete(judged, count(tubes) * count(input.conditions))) if {
	ship.passenger
	judged := [flooded(gland, line) | some gland in input.arrangement.glands]
}

# METADATA
# description: The findings, where the deck edge or the margin line must stay dry.
of(line) := [finding.missing("stern_tubes", "the stern tubes are not given")] if {
	not input.submission.stern_tubes
} else := [finding.not_applicable("the ship has no stern tube")] if {
	tubes == []
} else := array.concat(glands(line), [sections.declared("stern-tube-spaces", "the volume around the stern tubes")])

findings := of("deck_edge")
