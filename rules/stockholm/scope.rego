# METADATA
# title: Stockholm Agreement
# description: >-
#   Covers ro-ro passenger ships in regular international service between, to or from ports in North West Europe
#   and the Baltic. Ships already built in 1997 were phased in by A/Amax.
# custom:
#   instrument: stockholm
#   citation: Stockholm Agreement of 28 February 1996
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     It applies under any flag when a port lies in one of the eight original parties. The list of parties is not
#     confirmed, and later accessions are not held.
#   - >-
#     A deadline that the text puts at the first yearly inspection after a date is taken to fall on that date.
#   - >-
#     A ship built after the Agreement came into force must comply from the start.
#   - >-
#     A single voyage to or from a party is covered unless an exemption under article 4 is recorded.
package stockholm.scope

import data.lib.answer
import data.lib.service
import data.lib.ship
import data.solas90.scope as solas90

edition := "1996"

parties := {"DE", "DK", "FI", "GB", "IE", "NL", "NO", "SE"}

# Other States with every port in the mapped area, and those with only some.
inside_area := {"BE", "EE", "FO", "GG", "IM", "JE", "LT", "LV", "PL"}

partly_inside := {"ES", "FR", "RU"}

timetable := [
	{"under": 0.85, "date": "1997-04-01"},
	{"under": 0.9, "date": "1998-12-31"},
	{"under": 0.95, "date": "1999-12-31"},
	{"under": 0.975, "date": "2000-12-31"},
	{"date": "2001-12-31"},
]

# METADATA
# description: The answer for a ship that is covered for the given reason, once its deadline is allowed for.
phased_in(clause, reason) := answer.yes(clause, reason) if {
	ship.constructed >= answer.first_day("stockholm")
} else := answer.from(ship.date_by_a_amax(timetable), "annex 2", $"{reason}, with A/Amax {fixed(ship.a_amax, 3)}") if {
	is_number(ship.a_amax)
} else := answer.yes(clause, $"{reason}; every deadline has passed") if {
	input.as_of >= timetable[count(timetable) - 1].date
} else := answer.unknown("annex 2", "ship.a_amax", "the deadline of an existing ship turns on A/Amax")

party_ports := service.regular_ports & parties

in_area := service.given.stockholm_area if {
	is_boolean(service.given.stockholm_area)
} else if {
	count(service.regular_ports & (parties | inside_area)) > 0
} else := false if {
	count(service.regular_ports & partly_inside) == 0
}

single_voyage if {
	count(party_ports) == 0
	count(service.single_voyage_ports & parties) > 0
}

applicability := answer.not_yet("stockholm", "article 8") if {
	not answer.in_force("stockholm")
} else := answer.no("article 2", "it covers ro-ro passenger ships only") if {
	not ship.ro_ro_passenger
} else := answer.unknown("article 2", "service", "the ship's trade is not stated") if {
	not service.given
} else := answer.no("article 2", "it covers international voyages only") if {
	service.domestic
} else := phased_in("article 2", $"in regular service to or from {service.names(party_ports)}") if {
	count(party_ports) > 0
} else := phased_in("article 4", "on a single voyage to or from a party") if {
	single_voyage
} else := answer.unknown("article 2", "service.regular_service", "the ports of regular service are not stated") if {
	not service.given.regular_service
} else := answer.no("article 2", "it has no regular service to or from a port in the Agreement's area") if {
	in_area == false
} else := answer.no("article 2", "neither its flag nor a port of its service is one of the eight original parties") if {
	flag := ship.given.flag
	not flag in parties
} else := answer.unknown("article 2", "ship.flag", "no port is a party's, so the flag decides") if {
	not ship.given.flag
} else := phased_in("article 2", $"under the flag of {ship.given.flag}, in regular service in the area") if {
	in_area
} else := answer.unknown("article 2", "service.stockholm_area", "only some ports of these States lie in the area")

# METADATA
# description: Sets annex 2 aside for a voyage that the Administration has exempted.
exempted := {"reason": "the voyage is exempted under article 4"} if {
	single_voyage
	answer.exempted("stockholm", "Art. 4")
}

annex_2 := {"instrument": "stockholm", "clauses": ["1", "2"]}

# A ship built from 2009 is outside SOLAS 90, but its moments and permeabilities must still be checked.
invokes := [solas90.assumptions] if not exempted
