# METADATA
# title: Main and auxiliary steering gear
# description: >-
#   A ship needs a main and an auxiliary steering gear, so arranged that the failure of one does not disable the
#   other. By paragraph 6.1 it needs no auxiliary gear if the main one has two or more identical power units, and
#   a single failure can be isolated; a passenger ship must then meet paragraph 3.2 with one unit out.
# custom:
#   id: solas2009/29.1
#   citation: SOLAS II-1/29.1 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.steering

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas2009.main_steering
import data.solas2009.scope

gear := main_steering.gear

duplicated := sections.at_least(gear, "power_units", quantity.new("power_units", "power units", ""), 2)

one_out := sections.at_most(gear, "time_with_one_unit_out", named, main_steering.longest) if {
	named := quantity.new("time_with_one_unit_out", "time with one unit out", "s")
}

backed := [sections.holds(gear, "auxiliary", true, "the ship has an auxiliary steering gear")] if {
	gear.given.auxiliary
} else := array.concat([finding.noting(duplicated, "there is no auxiliary gear")], [one_out | ship.passenger])

findings := [finding.missing("steering_gear", "the steering gear is not given")] if {
	not gear
} else := array.concat(backed, [sections.declared("steering-gear-independence", "steering after a single failure")])

unconfirmed if scope.edition != "2009"
