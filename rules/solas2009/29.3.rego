# METADATA
# title: Main steering gear
# description: >-
#   The main gear must be strong enough to steer at the top service speed. At that speed and the deepest draught
#   it puts the rudder over from 35° to 35°, and from 35° to 30° on the other side within 28 s. It is
#   power-operated if the stock is over 120 mm.
# custom:
#   id: solas2009/29.3
#   citation: SOLAS II-1/29.3 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.main_steering

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas2009.scope

longest := 28

gear := sections.whole("steering_gear")

speed(drive, least) := sections.at_least(drive, "speed", quantity.new("speed", "speed", "kn"), least)

unknown_speed := finding.of(finding.missing("ship.service_speed", "the speed is not known"), quantity.matter("speed"))

# METADATA
# description: The angle, the time and, for a stock over that diameter, power operation.
performance(drive, angle, seconds, stock) := array.concat(
	[
		sections.at_least(drive, "angle", quantity.new("rudder_angle", "rudder angle", "deg"), angle),
		sections.at_most(drive, "time", quantity.new("time", "time to put the rudder over", "s"), seconds),
	],
	[sections.stated(drive, "power_operated", $"with a stock over {stock} mm it is power-operated") |
		not meets(stock, gear.given.stock_diameter)
	],
)

main := sections.part(gear, "main")

at_speed := found if {
	found := speed(main, ship.given.service_speed)
} else := unknown_speed

exempt := sections.absent("steering_gear")

findings := array.concat(performance(main, 35, longest, 120), [
	at_speed,
	sections.declared("steering-gear-strength", "the strength of the steering gears and the rudder stock"),
])

unconfirmed if scope.edition != "2009"
