# METADATA
# description: The claims on the ship's type, dates, persons and trade that eased a rule.
package submission.claimed_trade

import data.lib.answer
import data.lib.convention
import data.lib.service
import data.lib.ship
import data.plan.instruments
import data.solas2009.scope as solas2009
import data.solas90.special_standard
import data.stockholm.wave_height
import data.submission.bearing
import data.submission.cargo_standards
import data.submission.tonnage
import data.submission.trade_standards

scope := "which rules apply"

older_edition if {
	"solas2009" in instruments.running
	some dates in solas2009.in_force
	dates.name > solas2009.edition
}

older_chapter if {
	bearing.arrangement
	not convention.new_chapter
}

eased["ship.type"] := scope if not ship.ro_ro_passenger

eased["ship.gross_tonnage"] := scope if ship.given.gross_tonnage < convention.least_cargo_tonnage

eased["ship.gross_tonnage"] := scope if {
	input.submission.steering_gear
	ship.given.gross_tonnage < max(tonnage.thresholds)
}

eased["ship.freeboard_type"] := scope if ship.given.freeboard_type == "B"

# Regulation 27 of the Load Line Convention would flood the ship if its freeboard were a reduced one.
eased["ship.freeboard_type"] := scope if {
	not service.domestic
	not ship.passenger
	cargo_standards.flooded("B-60")
	not cargo_standards.reduced_freeboard
}

eased["service.cargoes"] := scope if not ship.passenger

eased["service.polar_waters"] := scope if not trade_standards.polar

eased["service.great_lakes"] := scope if service.given.great_lakes

eased["service.voyage"] := scope if {
	instruments.old_passenger_ship
	not special_standard.all_in_lifeboats
	service.given.voyage == "international"
}

eased["ship.flag"] := scope if {
	"italy-circ446" in instruments.running
	ship.given.flag == "IT"
}

eased["subdivision.main_vertical_zones"] := scope if ship.passenger

eased["ship.a_amax"] := "the day from which a rule is due" if {
	"circ574" in instruments.running
	ship.a_amax == ship.given.a_amax
}

eased[field] := scope if {
	older_chapter
	some field in ["ship.keel_laid", "ship.conversion"]
}

eased[field] := scope if {
	older_edition
	some field in ["ship.keel_laid", "ship.conversion", "ship.contract_signed", "ship.delivered"]
}

eased[field] := scope if {
	service.domestic
	some field in ["service.voyage", "service.class", "service.gotland"]
}

eased[field] := scope if {
	ship.ro_ro_passenger
	some name in ["stockholm", "eu-2003-25"]
	answer.in_force(name)
	not name in instruments.running
	some field in ["service.regular_service", "service.single_voyage", "service.stockholm_area", "ship.flag"]
}

eased[field] := scope if {
	"eu-2003-25" in instruments.running
	some field in ["service.eu_service_since", "service.eu_certified_before"]
}

eased[field] := "the day from which a rule is due" if {
	some applicability in instruments.answers
	applicability.due
	some field in ["ship.solas90_since", "service.phase_out"]
}

eased[field] := "the standard of subdivision" if {
	ship.passenger
	bearing.damage
	some field in ["ship.passengers", "ship.crew", "ship.lifeboat_capacity"]
}

eased[field] := "the standard of subdivision" if {
	ship.passenger
	bearing.arrangement
	some field in [
		"subdivision.machinery_space", "subdivision.fuel_bunkers",
		"subdivision.passenger_volume_above", "subdivision.unberthed_passengers",
	]
}

eased[field] := "the height of water on deck" if {
	instruments.water_on_deck
	wave_height.in_use < wave_height.unrestricted
	some field in ["service.significant_wave_height", "service.sea_areas", "service.season"]
}

# How a field that is left out is read, where that is the hopeful reading.

unstated["ship.freeboard_type"] := type if {
	type := cargo_standards.usual_freeboard
} else := "B" if {
	bearing.arrangement
}

unstated["service.cargoes"] := "those of its type" if {
	cargo_standards.type_cargoes[ship.given.type]
} else := "none with rules of their own" if {
	bearing.arrangement
}

unstated["service.polar_waters"] := "false" if trade_standards.polar_code_in_reach

unstated["ship.conversion"] := "none" if ship.passenger

unstated["ship.contract_signed"] := "no contract" if {
	some dates in solas2009.in_force
	dates.name > solas2009.edition
	ship.constructed >= dates.contract
}
