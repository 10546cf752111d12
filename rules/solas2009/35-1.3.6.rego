# METADATA
# title: Capacity and suctions of bilge pumps
# description: >-
#   Each power pump must drive water through the required main at 2 m/s or more. Independent pumps in a machinery
#   space need direct suctions from it, up to two, as large as the main; where there are two or more, one lies on
#   each side.
# custom:
#   id: solas2009/35-1.3.6
#   citation: SOLAS II-1/35-1.3.6 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.pump_capacity

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.solas2009.bilge_main
import data.solas2009.bilge_pumps
import data.solas2009.scope

speed := 2

most_suctions := 2

# m³/h through a bore in mm.
required := (((speed * 3600) * 3.141592653589793) / 4) * pow(bilge_main.required / 1000, 2)

capacities := [bilge_main.hedged(found) |
	some pump in bilge_pumps.pumps
	found := sections.at_least(pump, "capacity", quantity.new("capacity", "capacity", "m³/h"), required)
]

by_space[pump.given.space] contains pump if {
	some pump in bilge_pumps.independent
	cases.spaces[pump.given.space].use == "machinery"
}

suctions(id, pumps) := finding.at(require.at_least({"id": id}, named, count(sides), wanted), "bilge.pumps") if {
	sides := {pump.given.direct_suction.side | some pump in pumps}
	wanted := min([count(pumps), most_suctions])
	named := quantity.new("direct_suctions", "sides with a direct suction", "")
}

main := object.get(input.submission.bilge, "main_bore", bilge_main.required)

bores := [sections.at_least(suction, "bore", quantity.new("suction_bore", "bore of the direct suction", "mm"), main) |
	some pump in bilge_pumps.independent
	suction := sections.part(pump, "direct_suction")
]

exempt := sections.for_passenger_ships("bilge")

findings := finding.or_else(
	array.flatten([
		finding.complete(capacities, count(bilge_pumps.pumps)),
		[suctions(id, pumps) | some id, pumps in by_space],
		bores,
	]),
	finding.at(finding.fail("the ship has no bilge pump"), "bilge.pumps"),
)

workings(_) := array.concat(bilge_main.steps, [finding.step("capacity", "2 m/s × π d² / 4", required, "m³/h")])

unconfirmed if scope.edition != "2009"
