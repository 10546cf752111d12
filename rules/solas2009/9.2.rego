# METADATA
# title: Double bottom
# description: >-
#   From the collision bulkhead to the afterpeak bulkhead, as far as practicable, the inner bottom must lie a
#   twentieth of the breadth above the keel line, within 0.76 to 2 m. Tanks need none under them.
# custom:
#   id: solas2009/9.2
#   citation: SOLAS II-1/9.1 to 9.7
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The keel line is the baseline. The afterpeak bulkhead is the aftmost listed one, if that lies abaft
#     mid-length; without one, the double bottom runs to the stern. Cargo and accommodation abaft it need one too.
#   - >-
#     A void counts as double bottom if it lies under water, and as a side tank if it takes under half the
#     waterplane along its length, together with the other voids abreast that have no inner bottom.
#   - >-
#     A lower space must pass 9.8, and is left undecided: the Administration must agree that a double bottom is
#     impracticable there.
#   - >-
#     An inner bottom above the partial draught is unusual (9.7), and must pass 9.8. It is the top of voids and
#     tanks on the bottom that take half that waterplane or more, under a space that needs a double bottom.
package solas2009.double_bottom

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship

height := min([max([input.particulars.breadth / 20, 0.76]), 2])

# Less than this, in metres, is rounding.
no_length := 0.001

side_tank_share := 0.5

needs_none(space) if space.use in {"liquid", "cargo-liquid"}

needs_none(space) if {
	space.use == "void"
	meets(0, space.waterplane_share)
}

needs_none(space) if {
	space.use == "void"
	not meets(space.waterplane_share, side_tank_share)
	not meets(abreast(space, {"void"}, "waterplane_share"), side_tank_share)
}

# The share of a waterplane, along a space, that those of some uses without an inner bottom take together.
abreast(space, uses, waterplane) := sum([share |
	some other in input.spaces
	other.use in uses
	not meets(other.z[0], height)
	common := min([space.x[1], other.x[1]]) - max([space.x[0], other.x[0]])
	share := (other[waterplane] * max([0, common])) / (space.x[1] - space.x[0])
])

afterpeak := input.particulars.aftmost_bulkhead if {
	input.particulars.aftmost_bulkhead < min([input.particulars.collision_bulkhead, sum(input.particulars.terminals) / 2])
}

in_afterpeak(space) if {
	space.x[1] <= afterpeak + no_length
	not space.use in sections.occupied_uses
}

in_forepeak(space) if space.x[0] >= input.particulars.collision_bulkhead - no_length

protected := [space |
	some space in input.spaces
	space.volume_under_deck > 0
	not in_afterpeak(space)
	not in_forepeak(space)
	not needs_none(space)
]

named := quantity.new("double_bottom_height", "inner bottom over the keel line", "m")

measured(space) := require.at_least({"id": space.id}, named, space.z[0], height)

under_high_inner_bottom := [space.id |
	some space in input.spaces
	needs_none(space)
	not meets(space.z[0], height)
	space.partial_waterplane_share > 0
	meets(abreast(space, {"void", "liquid", "cargo-liquid"}, "partial_waterplane_share"), side_tank_share)
	count([above | some above in protected; stands_over(above, space)]) > 0
]

stands_over(above, space) if {
	above.z[0] > cases.conditions.dp.draught
	above.x[0] + no_length < space.x[1]
	space.x[0] + no_length < above.x[1]
}

exposed := array.concat([space.id | some space in protected; measured(space).status == "fail"], under_high_inner_bottom)

note := "the Administration must agree that a full double bottom is impracticable there, and 9.8 must be met"

exempt := "it does not cover tankers" if ship.tanker

none := finding.missing("spaces", "the double bottom cannot be measured") if {
	input.spaces == []
} else := finding.not_applicable("only tanks lie between the peak bulkheads")

findings := finding.or_else([finding.doubted(measured(space), "fail", note) | some space in protected], none)

workings(_) := [finding.step("h", $"min(max({fixed(input.particulars.breadth, 2)}/20, 0.76), 2)", height, "m")]
