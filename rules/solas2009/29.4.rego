# METADATA
# title: Auxiliary steering gear
# description: >-
#   The auxiliary gear puts the rudder over from 15° to 15° within 60 s, at the deepest draught and at half the
#   top service speed or 7 knots, whichever is more. It is power-operated if the stock is over 230 mm.
# custom:
#   id: solas2009/29.4
#   citation: SOLAS II-1/29.4 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     Its strength, and that it comes quickly into action, fall under the declaration at 29.3.
package solas2009.auxiliary_steering

import data.lib.sections
import data.lib.ship
import data.solas2009.main_steering
import data.solas2009.scope

large_stock := 230

auxiliary := sections.part(main_steering.gear, "auxiliary")

at_speed := found if {
	found := main_steering.speed(auxiliary, max([ship.given.service_speed / 2, 7]))
} else := main_steering.unknown_speed

exempt := reason if {
	reason := sections.absent("steering_gear")
} else := "the ship has no auxiliary gear: see 29.1" if {
	not auxiliary
}

findings := array.concat(main_steering.performance(auxiliary, 15, 60, large_stock), [at_speed])

unconfirmed if scope.edition != "2009"
