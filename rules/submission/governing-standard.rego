# METADATA
# title: Standards that Marginline does not hold
# description: >-
#   A ship whose damage stability is governed by a standard outside Marginline cannot be found compliant by it.
# custom:
#   id: submission/governing-standard
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
package submission.governing_standard

import data.lib.answer
import data.lib.convention
import data.lib.finding
import data.lib.membership
import data.lib.service
import data.lib.ship
import data.plan.instruments

standard := name if {
	name := convention.other_standard
} else := "national rules for domestic voyages, in the EU under Directive 2009/45/EC" if {
	service.domestic
} else := "Directive 2003/25/EC as the EEA Agreement extends it" if {
	answer.in_force("eu-2003-25")
	ship.ro_ro_passenger
	count(service.regular_ports & membership.associated) > 0
	not instruments.water_on_deck
}

exempt := "no outside standard is known to govern the ship" if not standard

findings := [finding.at(finding.undecided(message), "ship.type")] if {
	message := $"the ship is governed by {standard}, which Marginline does not hold; record its approval as a decision"
}
