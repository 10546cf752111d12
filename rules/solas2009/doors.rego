# METADATA
# description: >-
#   The openings in watertight bulkheads under the bulkhead deck, each with its measurements.
package solas2009.doors

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas90.extent

listed := sections.items(sections.whole("bulkhead_openings"))

measured if count(listed) == count(input.arrangement.bulkhead_openings)

openings := [object.union(entry, {"facts": facts}) |
	some i, entry in listed
	facts := input.arrangement.bulkhead_openings[i]
	not meets(0, facts.under_deck)
] if {
	measured
}

is_door(entry) if endswith(entry.given.kind, "-door")

for_cargo(entry) if entry.given.purpose == "cargo-tween-deck"

cargo_sides(entry) := count([id | some id in entry.given.between; sections.is_cargo(id)])

joins_cargo(entry) if cargo_sides(entry) == 2

kept_shut_from := "1992-02-01"

# Regulation 15.6.5 before 2009: an older ship's door need not meet the standard if it stays shut at sea.
kept_shut(entry) if {
	is_door(entry)
	ship.constructed < kept_shut_from
	entry.given.at_sea == "closed"
}

# The openings that must be power-operated sliding doors in a passenger ship.
ordinary := [entry | some entry in openings; not for_cargo(entry); not kept_shut(entry)] if measured

fewest := sections.declared("fewest-bulkhead-openings", "the need for each opening in a watertight bulkhead")

# Ways for water that other sections list, and that nothing closes watertight.
passages := array.flatten([
	[{"id": opening.id, "between": opening.joins, "field": $"openings[{i}]"} |
		some i, opening in input.submission.openings
		opening.id in input.arrangement.openings_under_deck
	],
	[{"id": duct.id, "between": duct.between, "field": $"cross_flooding[{i}]"} |
		some i, duct in input.submission.cross_flooding
	],
	[{"id": wall.id, "between": wall.between, "field": $"boundaries[{i}]"} |
		some i, wall in input.submission.boundaries
		$"boundaries[{i}]" in {way.field | some way in input.connections; way.main_bulkhead}
	],
	[{"id": pipe.id, "between": pipe.serves, "field": $"pipes[{i}]"} |
		some i, pipe in input.submission.pipes
		count(input.pipes[i].piercings) > 0
		not "counts" in {valve.credit | some valve in input.pipes[i].valves}
	],
])

crosses([first, second], x) if (cases.spaces[first].centre[0] - x) * (cases.spaces[second].centre[0] - x) < 0

unclosed := [finding.about(finding.at(finding.undecided(message), way.field), way.id, quantity.matter("opening")) |
	message := "it passes through a main bulkhead with no watertight closure, which the Administration must accept"
	some way in passages
	true in {true | some x in input.submission.bulkheads; crosses(way.between, x)}
]

least_openings := array.concat(unclosed, [fewest]) if {
	count(openings) + count(unclosed) > 0
} else := [finding.pass("the watertight bulkheads have no opening")] if {
	measured
}

inboard(entry) := finding.at(found, entry.field) if {
	named := quantity.new("shell_distance", "distance from the shell", "m")
	found := require.at_least(entry.subject, named, entry.facts.shell_distance, extent.penetration)
}

# METADATA
# description: What is asked of a door between cargo spaces in any ship.
cargo_door(entry) := [
	sections.holds(entry, "between", cargo_sides(entry) == 2, "it divides cargo spaces"),
	sections.holds(entry, "at_sea", entry.given.at_sea == "closed", "it is closed for the whole voyage"),
	not_remote(entry),
	sections.on(entry, "purpose", quantity.matter("purpose"), essential),
]

essential := finding.undecided("the Administration must be satisfied that the door is essential")

not_remote(entry) := sections.holds(entry, "remote_closing", by_hand, "it is not remotely controlled") if {
	by_hand := entry.given.remote_closing == false
} else := sections.lacking(entry, "remote_closing", quantity.matter("remote_closing"))

sliding(entry) := sections.holds(entry, "kind", entry.given.kind == "sliding-door", "it is a sliding door")

remote(entry) := sections.stated(entry, "remote_closing", "it is power-operated and closes from the bridge")
