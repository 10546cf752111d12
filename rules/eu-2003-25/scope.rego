# METADATA
# title: Directive 2003/25/EC
# description: >-
#   Covers ro-ro passenger ships of any flag in regular international service to or from a Member State, and
#   through Directive 2009/45/EC those of classes A to C on domestic voyages. Ships built before October 2004 had
#   until 2010 or 2015.
# custom:
#   instrument: eu-2003-25
#   citation: Directive 2003/25/EC, articles 3 and 7
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The entry into force on 17 May 2003 is not confirmed against the official text. The 2005 edition is dated
#     from its adoption.
#   - >-
#     The United Kingdom counts as a Member State to the end of 2020, while Union law still bound it.
#   - >-
#     A ship built to SOLAS 90 and delivered by 17 May 2003 met it on that day. For an older one the submission
#     must say since when. The delivery date is asked for when the keel was laid within four years before that day.
#   - >-
#     An older domestic ship has beyond 1 October 2010 only if the submission gives the day on which it will leave
#     service.
#   - >-
#     A cargo ship converted to a passenger ship counts as built when the conversion starts, as in SOLAS.
package eu_2003_25.scope

import data.eu_2003_25.editions
import data.eu_2003_25.options
import data.lib.answer
import data.lib.membership
import data.lib.service
import data.lib.ship
import data.solas2009.scope as solas2009
import data.solas90.scope as solas90

recast := editions.recast

edition := editions.current

first_day := answer.first_day("eu-2003-25")

new_from := "2004-10-01"

first_deadline := "2010-10-01"

last_deadline := "2015-10-01"

phase_out_age := 30

member_ports := service.regular_ports & membership.members

# Whether the ship met SOLAS 90 when the directive came into force; undefined if that is not known.
met_solas90 := false if {
	met_since > first_day
} else if {
	met_since
} else := false if {
	ship.constructed > first_day
} else if {
	solas90.built_to_solas90
	add_months(ship.constructed, solas2009.longest_build_in_months) <= first_day
}

met_since := day if {
	day := ship.given.solas90_since
} else := ship.given.delivered if {
	solas90.built_to_solas90
}

met_field := "ship.delivered" if {
	solas90.built_to_solas90
} else := "ship.solas90_since"

trade := $"in regular service to or from {service.names(member_ports)}"

international := answer.yes("article 3(1)", trade) if {
	ship.constructed >= new_from
} else := answer.yes("article 3(1)", $"{trade}; every deadline has passed") if {
	input.as_of >= last_deadline
} else := answer.yes("article 6(2)", $"{trade}, in sheltered waters where SOLAS 90 is enough") if {
	options.sheltered
} else := answer.from(last_deadline, "article 7(2)", $"{trade}, and it met SOLAS 90 in 2003") if {
	met_solas90
} else := answer.from(first_deadline, "article 7(2)", $"{trade}, and built before {new_from}") if {
	met_solas90 == false
} else := answer.from(first_deadline, "article 7(2)", $"{trade}, and built before {new_from}") if {
	input.as_of < first_deadline
} else := answer.unknown("article 7(2)", met_field, "the deadline turns on whether it met SOLAS 90 in 2003")

domestic_clause := "Directive 98/18/EC, article 6a"

domestic_trade := $"of class {service.given.class} in domestic service in {service.names(member_ports)}"

domestic_deadline := min([service.given.phase_out, last_deadline, max([first_deadline, old_age])]) if {
	service.given.phase_out > first_deadline
	old_age := add_months(ship.constructed, 12 * phase_out_age)
} else := first_deadline

domestic := answer.unknown(domestic_clause, "service.class", "on domestic voyages the class decides") if {
	not service.given.class
} else := answer.no(domestic_clause, "class D is not covered") if {
	service.given.class == "D"
} else := answer.yes(domestic_clause, domestic_trade) if {
	ship.constructed >= new_from
} else := answer.no(domestic_clause, $"class C is covered only if built from {new_from}") if {
	service.given.class == "C"
} else := answer.from(domestic_deadline, domestic_clause, domestic_trade)

# METADATA
# description: Why the ship is not, or may not be, of the kind and in the trade that the directive covers.
obstacle := answer.no("article 3(1)", "it covers ro-ro passenger ships only") if {
	not ship.ro_ro_passenger
} else := answer.unknown("article 3(1)", "service", "the ship's trade is not stated") if {
	not service.given
} else := answer.unknown("article 3(1)", "service.regular_service", "the ports of regular service are not stated") if {
	not service.given.regular_service
} else := answer.no("article 3(1)", "it has no regular service to or from a State that is a member on this day") if {
	count(member_ports) == 0
}

applicability := answer.not_yet("eu-2003-25", "article 3(1)") if {
	not answer.in_force("eu-2003-25")
} else := obstacle if {
	obstacle
} else := object.union(by_voyage, {"missing": ship.complement_field, "reason": reason}) if {
	by_voyage.applies == true
	options.size_unknown
	reason := $"{by_voyage.reason}; article 6 turns on whether it carries more than {options.most_persons} persons"
} else := by_voyage

by_voyage := domestic if {
	service.domestic
} else := international

# Article 6(1): Annex I comes on top of SOLAS 90 regulation 8, whatever the ship owes under the convention.
invokes := [object.union(solas90.regulation_8, {"dormant": options.section_a_dormant})] if {
	options.section_a_dormant
} else := [solas90.regulation_8] if {
	"section-a" in options.open
}
