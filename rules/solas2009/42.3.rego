# METADATA
# title: Emergency generator or battery of a passenger ship
# description: >-
#   A generator needs fuel with a flashpoint of 43 °C or more, and must start and take the load by itself within
#   45 s. A battery must connect by itself, and keep its voltage within 12 %.
# custom:
#   id: solas2009/42.3
#   citation: SOLAS II-1/42.3 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.emergency_source

import data.lib.quantity
import data.lib.sections
import data.solas2009.emergency_position
import data.solas2009.scope

power := emergency_position.power

automatic := sections.stated(power, "automatic", "it takes the load by itself")

fuel := sections.at_least(power, "flashpoint", quantity.new("flashpoint", "flashpoint", "°C"), 43)

start := [automatic, sections.at_most(power, "start_time", quantity.new("start_time", "starting time", "s"), 45)]

voltage := sections.at_most(power, "voltage_variation", quantity.new("voltage_variation", "variation", ""), 0.12)

of(starting) := [automatic, voltage] if {
	power.given.source == "battery"
} else := array.concat([fuel], starting)

exempt := sections.for_passenger_ships("emergency_power")

findings := of(start)

unconfirmed if scope.edition != "2009"
