# METADATA
# title: Reference point for the collision bulkhead
# description: >-
#   Where the hull under water reaches ahead of the forward perpendicular, as a bulb does, distances are measured
#   from a point further forward: by half that reach, 0.015 L or 3 m, whichever is least.
# custom:
#   id: solas2009/12.2@2009
#   citation: SOLAS II-1/12.2 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009"]
#   basis: read
#   interpretations:
#   - >-
#     The hull under water is that under the deepest subdivision waterline.
#   - >-
#     The forward perpendicular is measured on the hull, whatever the submission gives.
package solas2009.reference_point

import data.lib.convention
import data.lib.finding
import data.lib.quantity
import data.lib.ship

# Before 2009 a passenger ship has its perpendiculars at the ends of the deepest subdivision load line.
by_waterline if {
	ship.passenger
	not convention.new_chapter
}

length := input.particulars.waterline_length if {
	by_waterline
} else := input.particulars.length

perpendicular := input.arrangement.stem if {
	by_waterline
} else := input.particulars.forward_perpendicular

reach := max([0, input.arrangement.foremost_under_water - perpendicular])

shift := min([reach / 2, 0.015 * length, 3])

x := perpendicular + shift

named := quantity.new("reference_shift", "reference point ahead of the perpendicular", "m")

findings := [finding.computed({}, named, shift, $"the hull under water reaches {fixed(reach, 2)} m ahead of it")]

steps := [
	finding.step("L", "the length of the ship", length, "m"),
	finding.step("forward perpendicular", "its x", perpendicular, "m"),
	finding.step("shift", $"min({fixed(reach, 3)} / 2, 0.015 L, 3)", shift, "m"),
]

workings(_) := steps
