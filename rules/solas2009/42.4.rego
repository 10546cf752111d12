# METADATA
# title: Transitional battery
# description: >-
#   With an emergency generator, a transitional battery must carry the most urgent services for half an hour.
# custom:
#   id: solas2009/42.4
#   citation: SOLAS II-1/42.4 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.transitional_source

import data.lib.quantity
import data.lib.sections
import data.solas2009.emergency_position
import data.solas2009.scope

named := quantity.new("transitional_minutes", "transitional supply", "min")

measured := sections.at_least(emergency_position.power, "transitional_minutes", named, 30)

exempt := reason if {
	reason := sections.for_passenger_ships("emergency_power")
} else := "the emergency source is itself a battery" if {
	emergency_position.power.given.source == "battery"
}

findings := [measured]

unconfirmed if scope.edition != "2009"
