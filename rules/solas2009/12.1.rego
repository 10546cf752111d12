# METADATA
# title: Collision bulkhead
# description: >-
#   A collision bulkhead must be watertight up to the bulkhead deck. It lies at least 0.05 L or 10 m, whichever
#   is less, abaft the reference point; and at most 0.08 L or 0.05 L + 3 m, whichever is more, unless the
#   Administration permits otherwise.
# custom:
#   id: solas2009/12.1
#   citation: SOLAS II-1/12.1 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The collision bulkhead is the foremost listed one, unless subdivision.collision_bulkhead names another.
package solas2009.collision_bulkhead

import data.lib.finding
import data.lib.quantity
import data.solas2009.reference_point
import data.solas2009.scope

length := reference_point.length

limits := {"least": min([0.05 * length, 10]), "most": max([0.08 * length, (0.05 * length) + 3]), "may_permit": true}

x := input.particulars.collision_bulkhead

main_bulkheads contains compartment.x[0] if {
	some compartment in input.compartments
	compartment.ordinal > 1
}

field := [$"bulkheads[{i}]" | some i, listed in input.submission.bulkheads; listed == x][0]

too_far(found, bounds) := finding.doubted(found, "fail", "further aft needs the Administration's permission") if {
	bounds.may_permit
} else := found

# METADATA
# description: Judges the aftmost and foremost x of a part of the bulkhead.
placed(part, [aft, forward], bounds) := [
	require.at_least({}, nearest, reference_point.x - forward, bounds.least),
	too_far(require.at_most({}, furthest, reference_point.x - aft, bounds.most), bounds),
] if {
	nearest := quantity.new($"least_{part}_distance", $"{part} abaft the reference point", "m")
	furthest := quantity.new($"greatest_{part}_distance", $"{part} abaft the reference point", "m")
}

tight := finding.pass("no space crosses it under the bulkhead deck") if {
	x in main_bulkheads
} else := finding.fail("a space crosses it under the bulkhead deck")

of(bounds) := [finding.missing("bulkheads", "the collision bulkhead is not given")] if {
	not input.submission.bulkheads
} else := [finding.at(finding.fail("the ship has no collision bulkhead"), "bulkheads")] if {
	not x
} else := [finding.at(found, field) | some found in array.concat(distances, [watertight])] if {
	distances := placed("bulkhead", [x, x], bounds)
	watertight := finding.of(tight, quantity.matter("watertight"))
}

findings := of(limits)

workings(_) := reference_point.steps

unconfirmed if scope.edition != "2009"
