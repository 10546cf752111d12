# METADATA
# description: Gathers the instruments' answers, for the rules that depend on several.
package plan.instruments

import data.lib.answer
import data.lib.ship

answers := {
	"solas90": data.solas90.scope.applicability,
	"italy-circ446": data.italy_circ446.scope.applicability,
	"circ574": data.circ574.scope.applicability,
	"solas92-cargo": data.solas92_cargo.scope.applicability,
	"solas2009": data.solas2009.scope.applicability,
	"is-code": data.is_code.scope.applicability,
	"stockholm": data.stockholm.scope.applicability,
	"sjofs-1997-2": data.sjofs_1997_2.scope.applicability,
	"eu-2003-25": data.eu_2003_25.scope.applicability,
	"eu-2008-draft": data.eu_2008_draft.scope.applicability,
}

running contains name if {
	some name, applicability in answers
	answer.runs(applicability)
}

# The instruments whose water-on-deck rules run.
water_rules contains "stockholm" if count(running & {"stockholm", "sjofs-1997-2"}) > 0

water_rules contains "eu-2003-25" if {
	"eu-2003-25" in running
	"section-a" in data.eu_2003_25.options.open
}

water_rules contains "eu-2008-draft" if "eu-2008-draft" in running

water_on_deck if count(water_rules) > 0

deterministic if water_on_deck

deterministic if old_passenger_ship

old_passenger_ship if {
	"solas90" in running
	ship.passenger
}

# The methods of the chapter from 2009 by which the index is wanted.
methods contains data.solas2009.calculation.own_method if {
	"solas2009" in running
	not data.solas2009.scope.no_damage_rules
}

methods contains "solas2020" if {
	"eu-2003-25" in running
	count(data.eu_2003_25.options.open & {"section-b", "solas2020"}) > 0
}

methods contains "solas2009" if {
	"eu-2003-25" in running
	data.eu_2003_25.options.paragraph == "6(4)"
}

methods contains "solas2009" if "eu-2008-draft" in running
