# METADATA
# title: Emergency services of a passenger ship
# description: >-
#   The source must supply lighting, navigation lights, radio, communication, fire detection and the emergency
#   pumps for 36 hours, and the watertight doors for half an hour. On regular short voyages the Administration
#   may accept less, but not under 12 hours.
# custom:
#   id: solas2009/42.2
#   citation: SOLAS II-1/42.2 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The supply for the steering gear is judged at 29.14.
package solas2009.emergency_periods

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.solas2009.emergency_position
import data.solas2009.scope

period := 36

shortest_period := 12

hours := sections.part(emergency_position.power, "hours")

measured(service, least) := sections.at_least(hours, service, named, least) if {
	named := quantity.new($"{service}_hours", $"supply for {replace(service, "_", " ")}", "h")
}

judge(service, least) := finding.doubted(measured(service, least), "fail", note) if {
	emergency_position.power.given.short_voyages
	meets(hours.given[service], shortest_period)
	note := "on short voyages the Administration may accept that"
} else := measured(service, least)

# METADATA
# description: The services that every ship has.
of(embarkation, others) := [
	judge("embarkation_lighting", embarkation),
	judge("lighting", others),
	judge("navigation_lights", others),
	judge("communication", others),
	judge("pumps", others),
]

exempt := sections.for_passenger_ships("emergency_power")

findings := array.concat(of(period, period), [measured("doors", 0.5)])

unconfirmed if scope.edition != "2009"
