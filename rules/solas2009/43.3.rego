# METADATA
# title: Emergency generator or battery of a cargo ship
# description: >-
#   A generator needs fuel with a flashpoint of 43 °C or more. It must take the load by itself within 45 s,
#   unless a transitional battery lasts half an hour (paragraph 4). A battery must connect by itself, and keep
#   its voltage within 12 %.
# custom:
#   id: solas2009/43.3
#   citation: SOLAS II-1/43.3 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.cargo_emergency_source

import data.lib.sections
import data.solas2009.emergency_source
import data.solas2009.scope
import data.solas2009.transitional_source

starting := [transitional_source.measured] if {
	transitional_source.measured.status == "pass"
} else := emergency_source.start

exempt := sections.for_cargo_ships("emergency_power")

findings := emergency_source.of(starting)

unconfirmed if scope.edition != "2009"
