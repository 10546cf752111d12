# METADATA
# title: Supplementary lighting of ro-ro passenger ships
# description: >-
#   A ro-ro passenger ship also needs self-contained lighting that works for three hours at any heel.
# custom:
#   id: solas2009/42-1
#   citation: SOLAS II-1/42-1 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.supplementary_lighting

import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas2009.emergency_position
import data.solas2009.scope

named := quantity.new("supplementary_lighting_hours", "supplementary lighting", "h")

exempt := "it covers ro-ro passenger ships only" if {
	not ship.ro_ro_passenger
} else := sections.absent("emergency_power")

findings := [sections.at_least(emergency_position.power, "supplementary_lighting_hours", named, 3)]

unconfirmed if scope.edition != "2009"
