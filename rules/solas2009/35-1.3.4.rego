# METADATA
# title: A bilge pump after flooding
# description: >-
#   In a passenger ship of 91.5 m or more, or with a numeral of 30 or more, one pump must stay usable in every
#   flooding that the ship has to survive. It is either a submersible emergency pump powered from above the
#   bulkhead deck, or pumps and their power are spread along the ship.
# custom:
#   id: solas2009/35-1.3.4
#   citation: SOLAS II-1/35-1.3.4 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     Before 2009 the spread is tried against every damage of regulation 8. From 2009 the floodings to survive
#     are not a closed list, so a spread over two or more main compartments is settled by a declaration.
package solas2009.pump_availability

import data.lib.cases
import data.lib.convention
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.solas2009.bilge_pumps
import data.solas2009.reference_point
import data.solas2009.scope

shortest := 91.5

emergency := [pump.given.id |
	some pump in bilge_pumps.independent
	pump.given.submersible
	pump.given.power_above_deck
]

powered(pump, _) if pump.power_above_deck

powered(pump, flooded) if {
	space := pump.power_space
	not space in flooded
}

usable(flooded) if {
	some pump in bilge_pumps.pumps
	not pump.given.space in flooded
	powered(pump.given, flooded)
}

unpowered := [pump | some pump in bilge_pumps.pumps; not powered(pump.given, set())]

floodings contains {id | some key in ["flooded", "spread"]; some id in object.union(case, case.subject)[key]} if {
	some case in input.cases
}

drowning := sort([[count(flooded), concat(", ", flooded)] | some flooded in floodings; not usable(flooded)])

compartments contains compartment.ordinal if {
	some pump in bilge_pumps.pumps
	some compartment in input.compartments
	x := cases.spaces[pump.given.space].centre[0]
	compartment.x[0] <= x
	x < compartment.x[1]
}

available := finding.pass($"{emergency[0]} is submersible, and powered from above the bulkhead deck") if {
	emergency != []
} else := finding.fail("the pumps are not spread over two main compartments, and none is an emergency pump") if {
	count(compartments) < 2
} else := sections.declared("bilge-pump-availability", "the spread of the pumps and their power") if {
	convention.new_chapter
} else := finding.undecided("no damage was examined") if {
	count(floodings) == 0
} else := finding.pass("a pump and its power stay dry in every damage of regulation 8") if {
	drowning == []
} else := finding.missing($"{unpowered[0].field}.power_space", "a pump's source of power is not given") if {
	unpowered != []
} else := finding.fail($"no pump is usable with {drowning[0][1]} flooded")

exempt := reason if {
	reason := sections.for_passenger_ships("bilge")
} else := $"the ship is under {shortest} m, and its numeral under {bilge_pumps.high_numeral}" if {
	not meets(reference_point.length, shortest)
	bilge_pumps.high == false
}

findings := [object.union({"field": "bilge.pumps", "quantity": quantity.matter("availability")}, available)]

unconfirmed if scope.edition != "2009"
