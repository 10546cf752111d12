# METADATA
# title: Flooding detection
# description: >-
#   A passenger ship for 36 or more persons, built from July 2010, needs flooding detection with an audible and
#   visual alarm. By MSC.1/Circ.1291 that covers each watertight space under the bulkhead deck of more than 30 m³
#   and more than the displacement per centimetre. Sensors lie low, at the end away from mid-length, and on the
#   centreline or both sides. A space longer than Ls/5 needs them at both ends, and one of full breadth at both
#   sides.
# custom:
#   id: solas2009/22-1
#   citation: SOLAS II-1/22-1 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The displacement per centimetre is taken in m³, which covers more spaces than tonnes would.
#   - >-
#     A sensor is low, or at an end or a side, within a quarter of the space; it is on the centreline within the
#     middle quarter. The circular is guidance and sets no distances, so a sensor elsewhere is undecided.
#   - >-
#     That tanks with their own level monitoring are left out is not confirmed against the official text.
package solas2009.flooding_detection

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas2009.scope

built_from := "2010-07-01"

persons := 36

threshold := max([input.arrangement.volume_per_centimetre, 30])

# A sensor is at an end, a side or the bottom within this share of the space, and on the centreline within half of it.
near := 0.25

detection := sections.whole("flooding_detection")

needed := [space |
	some space in input.spaces
	space.volume_under_deck > 0
	not meets(threshold, space.volume)
] if {
	threshold
}

monitored(space) if {
	space.id in detection.given.level_monitored
	space.use in {"liquid", "cargo-liquid"}
}

sensors(space) := [sensor | some sensor in input.arrangement.sensors; sensor.space == space.id]

places(sensor) := {place |
	some place, distance in {
		"aft end": sensor.along, "forward end": 1 - sensor.along,
		"starboard side": sensor.across, "port side": 1 - sensor.across,
		"centreline": abs((2 * sensor.across) - 1),
	}
	meets(near, distance)
}

covers_corner(space, end, side) if {
	some sensor in sensors(space)
	meets(near, sensor.up)
	object.subset(places(sensor), {end, side})
}

restricted(space) if space.id in detection.given.restricted_flow

long(space) if not meets(input.particulars.subdivision_length / 5, space.x[1] - space.x[0])

long(space) if restricted(space)

broad(space) if space.id in input.arrangement.full_breadth

broad(space) if restricted(space)

ends(space) := {"aft end", "forward end"} if {
	long(space)
} else := {"forward end"} if {
	space.x[0] + space.x[1] > sum(input.particulars.terminals)
} else := {"aft end"}

sides(space, end) := {"centreline"} if {
	not broad(space)
	covers_corner(space, end, "centreline")
} else := {"port side", "starboard side"}

judge(space) := finding.pass("its level is monitored on the bridge") if {
	monitored(space)
} else := finding.fail($"it holds {fixed(space.volume, 0)} m³, over {fixed(threshold, 1)} m³, and has no sensor") if {
	sensors(space) == []
} else := finding.undecided($"it has no low sensor at the {concat(" or ", bare)}; add one, or have that accepted") if {
	bare := {$"{end} on the {side}" |
		some end in ends(space)
		some side in sides(space, end)
		not covers_corner(space, end, side)
	}
	count(bare) > 0
} else := finding.pass("its sensors lie where the guidelines put them")

exempt := reason if {
	reason := sections.passengers_only
} else := $"it covers ships built from {built_from}" if {
	min([ship.constructed, input.as_of]) < built_from
} else := $"it covers ships for {persons} or more persons" if {
	ship.carries(persons) == false
}

unlisted := "spaces that hold back the flow need more sensors (an empty list states none)"

findings := [finding.missing("flooding_detection", $"{count(needed)} spaces need flooding detection")] if {
	not detection
} else := array.flatten([
	sections.stated(detection, "audible", "the alarm is audible"),
	sections.stated(detection, "visual", "the alarm is visual"),
	finding.complete([finding.about(judge(s), s.id, quantity.matter("sensors")) | some s in needed], count(needed)),
	[finding.missing("flooding_detection.restricted_flow", unlisted) | not detection.given.restricted_flow],
	sections.declared("flooding-sensor-heights", "the height of the sensors, and one to each deck level,"),
])

workings(_) := [finding.step("greatest volume without detection", "max(volume per cm, 30)", threshold, "m³")]

unconfirmed if scope.edition != "2009"
