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
#     The keel line is the baseline. The afterpeak bulkhead is the aftmost listed one, if that lies in the aft quarter
#     of the length; without one, the double bottom runs to the stern. Only voids and stores abaft it need none.
#   - >-
#     A void counts as double bottom or side tank, unless at some station it and the other voids without an inner
#     bottom take half the breadth of the waterline.
#   - >-
#     A space reaches as low as any from which water can enter it under the bulkhead deck: through a boundary, an
#     opening that is not watertight, a cross-flooding device or an open pipe.
#   - >-
#     A lower space must pass 9.8, and is left undecided: the Administration must agree that a double bottom is
#     impracticable there.
#   - >-
#     An inner bottom above the partial draught is unusual (9.7), and must pass 9.8. It is the top of voids and
#     tanks on the bottom that take half that waterline at a station, where the spaces that need a double bottom
#     take under a fifth, and one of them lies above.
package solas2009.double_bottom

import data.lib.cases
import data.lib.finding
import data.lib.passages
import data.lib.quantity
import data.lib.ship

height := min([max([input.particulars.breadth / 20, 0.76]), 2])

# Less than this, in metres, is rounding.
no_length := 0.001

side_tank_share := 0.5

needs_none(space) if space.use in {"liquid", "cargo-liquid"}

needs_none(space) if {
	space.use == "void"
	not space.id in wide_voids
}

# The height of the lowest watertight floor under a space.
floor_of(space) := min({cases.spaces[id].z[0] | some id in passages.sources[space.id]})

# The spaces of some uses that have no inner bottom.
on_the_bottom(uses) := {space.id | some space in input.spaces; space.use in uses; not meets(floor_of(space), height)}

taken(station, ids) := sum([part.share | some part in station.shares; part.space in ids])

wide_voids contains part.space if {
	voids := on_the_bottom({"void"})
	some station in input.stations
	meets(taken(station, voids), side_tank_share)
	some part in station.shares
}

afterpeak := input.particulars.aftmost_bulkhead if {
	[stern, stem] := input.particulars.terminals
	input.particulars.aftmost_bulkhead < min([input.particulars.collision_bulkhead, stern + ((stem - stern) / 4)])
}

in_afterpeak(space) if {
	space.x[1] <= afterpeak + no_length
	space.use in {"void", "stores"}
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

measured(space) := require.at_least({"id": space.id}, named, floor_of(space), height)

well_share := 0.2

under_high_inner_bottom contains part.space if {
	tanks := on_the_bottom({"void", "liquid", "cargo-liquid"})
	rooms := {space.id | some space in protected}
	some station in input.partial_stations
	meets(taken(station, tanks), side_tank_share)
	not meets(taken(station, rooms), well_share)
	count([above | some above in protected; stands_over(above, station)]) > 0
	some part in station.shares
	part.space in tanks
}

stands_over(above, station) if {
	above.z[1] > cases.conditions.dp.draught
	above.x[0] < station.x
	station.x < above.x[1]
}

# The spaces without an inner bottom, and those through which a bottom damage floods them.
unprotected contains id if {
	some space in protected
	measured(space).status == "fail"
	some id in passages.sources[space.id]
}

exposed := sort(unprotected | under_high_inner_bottom)

note := "the Administration must agree that a full double bottom is impracticable there, and 9.8 must be met"

remark(space) := $"water from below passes {passages.into(space.id)}; {note}" if {
	floor_of(space) < space.z[0]
} else := note

exempt := "it does not cover tankers" if ship.tanker

none := finding.missing("spaces", "the double bottom cannot be measured") if {
	input.spaces == []
} else := finding.not_applicable("only tanks lie between the peak bulkheads")

findings := finding.or_else([finding.doubted(measured(space), "fail", remark(space)) | some space in protected], none)

workings(_) := [finding.step("h", $"min(max({fixed(input.particulars.breadth, 2)}/20, 0.76), 2)", height, "m")]
