# METADATA
# title: Bilge, bilge keels and speed
# description: >-
#   A sharp bilge and large bilge keels lessen the roll of the weather criterion, and a low speed eases the heel in a
#   turn and the steering gear. Each must fit the hull.
# custom:
#   id: submission/rolling
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A sharp bilge turns by at least 30° at one corner of the midship section. Bilge keels have at most 4 % of L·B,
#     where the Code's table ends. The service speed is at least that of a Froude number of 0.08. These bounds are
#     our own.
package submission.rolling

import data.lib.mismatch
import data.lib.ship
import data.submission.bearing

length := input.particulars.length

knot := 1852 / 3600

slowest := (0.08 * sqrt(9.81 * length)) / knot

findings contains mismatch.of("ship.sharp_bilge", evidence) if {
	bearing.intact
	ship.given.sharp_bilge
	not meets(input.survey.bilge_knuckle, 30)
	evidence := $"is true, but the midship section nowhere turns by more than {fixed(input.survey.bilge_knuckle, 0)}°"
}

findings contains mismatch.of("ship.bilge_keel_area", evidence) if {
	bearing.intact
	not ship.given.sharp_bilge
	most := (0.04 * length) * input.particulars.breadth
	not meets(most, ship.given.bilge_keel_area)
	evidence := $"is {ship.given.bilge_keel_area} m², but this hull has no room for more than {fixed(most, 1)} m²"
}

findings contains mismatch.of("ship.service_speed", evidence) if {
	bearing.arrangement
	not meets(ship.given.service_speed, slowest)
	evidence := $"is {ship.given.service_speed} knots, but no ship of this length is built for under {fixed(slowest, 1)}"
}

exempt := "the hull belies none of them" if count(findings) == 0
