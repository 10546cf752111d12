# METADATA
# title: Backup power for steering
# description: >-
#   With a stock over 230 mm, a backup supply must take over by itself within 45 s. It lasts 30 minutes in a ship
#   of 10,000 gross tonnage or more, and otherwise 10.
# custom:
#   id: solas2009/29.14
#   citation: SOLAS II-1/29.14 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.steering_power

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas2009.auxiliary_steering
import data.solas2009.main_steering
import data.solas2009.scope

backup := sections.part(main_steering.gear, "backup_power")

least := {true: 30, false: 10}[meets(ship.given.gross_tonnage, 10000)]

named := quantity.new("duration", "duration", "min")

duration := found if {
	found := sections.at_least(backup, "minutes", named, least)
} else := finding.of(finding.missing("ship.gross_tonnage", "the duration turns on the tonnage"), named)

exempt := reason if {
	reason := sections.absent("steering_gear")
} else := $"the rudder stock is not over {auxiliary_steering.large_stock} mm" if {
	meets(auxiliary_steering.large_stock, main_steering.gear.given.stock_diameter)
}

findings := [sections.at_most(backup, "delay", quantity.new("delay", "delay", "s"), 45), duration] if {
	backup
} else := [sections.lacking(main_steering.gear, "backup_power", quantity.matter("backup_power"))]

unconfirmed if scope.edition != "2009"
