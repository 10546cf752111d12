# METADATA
# title: Duplicate power units
# description: >-
#   The main gear needs two or more identical power units in a tanker, chemical tanker or gas carrier of 10,000
#   gross tonnage or more, and in any other ship of 70,000 or more.
# custom:
#   id: solas2009/29.15
#   citation: SOLAS II-1/29.15 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.power_units

import data.lib.finding
import data.lib.sections
import data.lib.ship
import data.solas2009.scope
import data.solas2009.steering

tonnage := 10000 if {
	ship.tanker
} else := 70000

exempt := reason if {
	reason := sections.absent("steering_gear")
} else := $"it covers such ships from a gross tonnage of {tonnage}" if {
	ship.given.gross_tonnage < tonnage
}

findings := [finding.missing("ship.gross_tonnage", "the need for a second power unit turns on the tonnage")] if {
	not ship.given.gross_tonnage
	steering.duplicated.status == "fail"
} else := [steering.duplicated]

unconfirmed if scope.edition != "2009"
