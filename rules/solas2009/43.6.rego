# METADATA
# title: Emergency source of a cargo ship when inclined
# description: >-
#   The source must give its full power at a list of 22.5° and a trim of 10°.
# custom:
#   id: solas2009/43.6
#   citation: SOLAS II-1/43.6 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.cargo_emergency_inclination

import data.lib.sections
import data.solas2009.emergency_inclination
import data.solas2009.scope

exempt := sections.for_cargo_ships("emergency_power")

findings := emergency_inclination.findings

unconfirmed if scope.edition != "2009"
