# METADATA
# title: Damage control in dry cargo ships
# description: >-
#   A dry cargo ship built from 1 February 1992 must have a damage control plan on the bridge, and a booklet for
#   its officers.
# custom:
#   id: solas90/23-1
#   citation: SOLAS II-1/23-1
#   from: "1992-02-01"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The duty and its date were read in a classification society's circular, and not in the official text.
#   - >-
#     Every cargo ship but a tanker is a dry cargo ship.
package solas90.cargo_damage_control

import data.lib.answer
import data.lib.sections
import data.lib.ship
import data.solas90.damage_control

built_from := answer.first_day("solas90/23-1")

exempt := sections.cargo_only if {
	ship.passenger
} else := "it covers dry cargo ships only" if {
	ship.tanker
} else := $"built before {built_from}" if {
	ship.constructed < built_from
}

findings := damage_control.findings
