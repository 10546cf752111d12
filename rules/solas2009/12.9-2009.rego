# METADATA
# title: Machinery and after peak bulkheads
# description: >-
#   Bulkheads that are watertight up to the bulkhead deck must divide the machinery space from cargo and
#   accommodation spaces forward and aft. A passenger ship also needs an after peak bulkhead, which may be
#   stepped if that costs no safety.
# custom:
#   id: solas2009/12.9@2009
#   citation: SOLAS II-1/12.9 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009"]
#   basis: read
#   interpretations:
#   - >-
#     Every machinery space under the deck counts, unless it lies outside subdivision.machinery_space.
#   - >-
#     The after peak bulkhead is the aftmost listed one, if that lies abaft midships.
#   - >-
#     A space that lies wholly over or beside a machinery space needs no such bulkhead. One that overlaps it and
#     reaches beyond it is undecided.
#   - >-
#     So is a bulkhead through which water can pass under the deck, by a way that nothing closes watertight.
package solas2009.machinery_bulkheads

import data.lib.finding
import data.lib.passages
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas2009.collision_bulkhead
import data.solas2009.doors

under_deck := [space | some space in input.spaces; space.volume_under_deck > 0]

outside(space) if space.centre[0] < input.submission.subdivision.machinery_space[0]

outside(space) if space.centre[0] > input.submission.subdivision.machinery_space[1]

machinery := [space | some space in under_deck; space.use == "machinery"; not outside(space)]

protected := [space | some space in under_deck; space.use in sections.occupied_uses]

divided(first, second, bulkheads) if {
	some x in bulkheads
	doors.crosses([first.id, second.id], x)
}

in_line(first, second) if meets(max([first.x[0], second.x[0]]), min([first.x[1], second.x[1]]))

undivided(space, bulkheads) := concat(", ", [other.id |
	some other in protected
	in_line(space, other)
	not divided(space, other, bulkheads)
])

# Spaces that overlap it in x, and reach beyond one of its ends with no bulkhead there.
overlapping(space) := concat(", ", [other.id |
	some other in protected
	not in_line(space, other)
	not divided(space, other, collision_bulkhead.main_bulkheads)
	false in {meets(other.x[0], space.x[0]), meets(space.x[1], other.x[1])}
])

open_to(space) := concat(", ", [other.id |
	some other in protected
	in_line(space, other)
	passages.joined(space.id, other.id)
])

bounded(space) := finding.pass("main bulkheads divide it from cargo and accommodation spaces") if {
	open_to(space) == ""
} else := finding.undecided($"water can pass the bulkhead to {open_to(space)}; the Administration must accept that")

judge(space) := bounded(space) if {
	[undivided(space, collision_bulkhead.main_bulkheads), overlapping(space)] == ["", ""]
} else := finding.undecided($"no main bulkhead parts it from {others}; the Administration must accept that") if {
	undivided(space, collision_bulkhead.main_bulkheads) == ""
	others := overlapping(space)
} else := finding.fail($"no bulkhead divides it from {others}") if {
	others := undivided(space, object.get(input.submission, "bulkheads", []))
	others != ""
} else := finding.undecided($"a space crosses the bulkhead towards {others}; the Administration must accept that") if {
	others := undivided(space, collision_bulkhead.main_bulkheads)
}

separated := finding.or_else(
	[finding.about(judge(space), space.id, quantity.matter("machinery_bulkheads")) | some space in machinery],
	finding.at(finding.undecided("no machinery space lies under the bulkhead deck; give it the use machinery"), "spaces"),
)

aftmost := input.particulars.aftmost_bulkhead

midships := (input.submission.dimensions.aft_perpendicular + input.submission.dimensions.forward_perpendicular) / 2

has_peak if {
	aftmost in collision_bulkhead.main_bulkheads
	aftmost < midships
}

through_peak := passages.names([way | some way in input.passages; doors.crosses([way.from, way.into], aftmost)])

peak := finding.missing("bulkheads", "the after peak bulkhead is not given") if {
	not input.submission.bulkheads
} else := finding.undecided($"{through_peak} opens the after peak bulkhead; the Administration must accept that") if {
	has_peak
	through_peak != ""
} else := finding.pass($"the after peak bulkhead at {fixed(aftmost, 2)} m is watertight up to the bulkhead deck") if {
	has_peak
} else := finding.fail("the ship has no after peak bulkhead that is watertight up to the bulkhead deck")

stepped if {
	some step in input.submission.bulkhead_steps
	step.bulkhead == aftmost
}

findings := array.flatten([
	separated,
	[finding.at(finding.of(peak, quantity.matter("after_peak_bulkhead")), "bulkheads") | ship.passenger],
	[sections.declared("after-peak-step", "the safety of the stepped after peak bulkhead") | ship.passenger; stepped],
])
