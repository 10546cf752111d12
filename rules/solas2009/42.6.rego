# METADATA
# title: Emergency source of a passenger ship when inclined
# description: >-
#   The source must give its full power at a list of 22.5° and a trim of 10°.
# custom:
#   id: solas2009/42.6
#   citation: SOLAS II-1/42.6 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.emergency_inclination

import data.lib.quantity
import data.lib.sections
import data.solas2009.emergency_position
import data.solas2009.scope

exempt := sections.for_passenger_ships("emergency_power")

findings := [
	sections.at_least(emergency_position.power, "list", quantity.new("list", "list at full power", "deg"), 22.5),
	sections.at_least(emergency_position.power, "trim", quantity.new("trim", "trim at full power", "deg"), 10),
]

unconfirmed if scope.edition != "2009"
