# METADATA
# title: Other passenger ships for 400 persons or more
# description: >-
#   Such a ship built from 1 July 2002 must survive the damage anywhere in its length, which makes it a
#   two-compartment ship.
# custom:
#   id: solas90/8-3
#   citation: SOLAS II-1/8-3 (MSC.65(68))
#   from: "1999-07-01"
#   basis: read
#   interpretations:
#   - >-
#     The entry into force on 1 July 1999 is not confirmed against the official text.
package solas90.large_ship

import data.lib.answer
import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas90.large_ro_ro

built_from := "2002-07-01"

exempt := "it covers passenger ships other than ro-ro ships" if {
	ship.given.type != "passenger"
} else := $"built before {built_from}" if {
	ship.constructed < built_from
} else := $"the ship carries under {large_ro_ro.persons} persons" if {
	ship.carries(large_ro_ro.persons) == false
}

binding if {
	answer.in_force("solas90/8-3")
	not exempt
}

findings := [finding.missing(ship.complement_field, "two compartments are assumed, as the persons are not known")] if {
	ship.carries(large_ro_ro.persons) == null
} else := [require.at_least({}, quantity.compartments, input.damage.plan.compartments, 2)]
