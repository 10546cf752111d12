# METADATA
# title: The trade against its ports and lifeboats
# description: >-
#   The kind of voyage, the ports, the lifeboats and the statements on the Great Lakes and the Stockholm Agreement's
#   area must fit together.
# custom:
#   id: submission/voyage
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     Lifeboats for under 75 % of the persons are the scale of a short international voyage (SOLAS III/21.1, not
#     confirmed against the official text). That is raised where regulation 6.5 would lower the factor of
#     subdivision.
package submission.voyage

import data.lib.answer
import data.lib.finding
import data.lib.mismatch
import data.lib.quantity
import data.lib.service
import data.lib.ship
import data.plan.instruments
import data.solas90.ordinary_factor
import data.solas90.special_standard
import data.stockholm.scope as stockholm

lake_states := {"CA", "US"}

ports := service.regular_ports | service.single_voyage_ports

unstated := "ship.lifeboat_capacity" if {
	not ship.given.lifeboat_capacity
} else := ship.complement_field if {
	not ship.persons
}

# Whether a port could still bring in rules for water on deck.
ports_count if {
	ship.ro_ro_passenger
	service.international
	some name in ["stockholm", "eu-2003-25"]
	answer.in_force(name)
	not name in instruments.running
}

signs_of_regular_service contains key if {
	some key in ["season", "eu_option", "stockholm_area"]
	service.given[key]
}

findings contains object.union(mismatch.of("service.voyage", evidence), {"unconfirmed": true}) if {
	instruments.old_passenger_ship
	special_standard.in_doubt
	ordinary_factor.value > special_standard.highest
	evidence := concat(" ", [
		$"is international, but lifeboats for {ship.given.lifeboat_capacity} of {ship.persons} persons are the scale of",
		"a short international voyage, which brings in SOLAS II-1/6.5; correct it or ship.lifeboat_capacity",
	])
}

findings contains finding.of(finding.missing(unstated, message), quantity.matter("lifeboat_capacity")) if {
	instruments.old_passenger_ship
	service.given.voyage == "international"
	not special_standard.rafts_only
	message := "the lifeboats must show that the voyage is not a short international one"
}

findings contains mismatch.of("service.great_lakes", evidence) if {
	service.given.great_lakes
	elsewhere := ports - lake_states
	count(elsewhere) > 0
	evidence := $"is true, but a ship that calls in {service.names(elsewhere)} does not keep to the Great Lakes"
}

findings contains mismatch.of("service.single_voyage", evidence) if {
	service.domestic
	count(ports) > 1
	evidence := $"takes the ship between {service.names(ports)}, but service.voyage is domestic"
}

findings contains mismatch.of("service.regular_service", evidence) if {
	ports_count
	count({code | some code in service.given.regular_service}) == 1
	evidence := "names one country, but an international service has ports in two or more; list them all"
}

findings contains mismatch.of("service.regular_service", evidence) if {
	ports_count
	service.given.regular_service == []
	sign := min(signs_of_regular_service)
	evidence := $"is empty, but service.{sign} belongs to a regular service; list its ports"
}

findings contains mismatch.of("service.stockholm_area", evidence) if {
	ports_count
	not "stockholm" in instruments.running
	ship.given.flag in stockholm.parties
	service.given.stockholm_area == false
	inside := service.regular_ports & stockholm.inside_area
	count(inside) > 0
	evidence := $"is false, but every port of {service.names(inside)} lies in the Agreement's area"
}

exempt := "nothing belies the stated trade" if count(findings) == 0
