# METADATA
# title: Heel in a turn
# description: >-
#   A passenger ship may heel at most 10° in a turn at its service speed.
# custom:
#   id: is-code/3.1.2
#   citation: "2008 IS Code, Part A, 3.1.2"
#   from: "2010-07-01"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The formula for the moment is not confirmed against the official text.
package is_code.turning

import data.is_code.curves
import data.lib.finding
import data.lib.quantity
import data.lib.ship

most := 10

named := quantity.new("turning_heel", "heel in a turn", "deg")

exempt := "it covers passenger ships only" if not ship.passenger

findings := curves.each([curves.heeled(curve, named, curve.turning, most) | some curve in input.intact], 1) if {
	ship.given.service_speed
} else := [finding.missing("ship.service_speed", "the turning moment is not known")] if {
	not ship.given.service_speed
}

workings(subject) := curves.steps(subject)
