# METADATA
# title: Openings between cargo spaces
# description: >-
#   A passenger ship must have no door, manhole or access opening in a watertight bulkhead between cargo spaces,
#   except tween-deck doors and those of ships that carry goods vehicles.
# custom:
#   id: solas2009/13.3
#   citation: SOLAS II-1/13.3 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.cargo_bulkheads

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.solas2009.doors
import data.solas2009.scope

named := quantity.matter("between_cargo_spaces")

judge(entry) := finding.undecided("between ro-ro spaces it needs acceptance under the rule for goods vehicles") if {
	{cases.spaces[id].use | some id in entry.given.between} == {"ro-ro"}
} else := finding.fail("it is an opening between cargo spaces")

barred := [sections.on(entry, "between", named, judge(entry)) |
	some entry in doors.openings
	doors.joins_cargo(entry)
	not doors.for_cargo(entry)
]

exempt := sections.for_passenger_ships("bulkhead_openings")

findings := finding.or_else(barred, finding.of(finding.pass("no such opening joins cargo spaces"), named)) if {
	doors.measured
}

unconfirmed if scope.edition != "2009"
