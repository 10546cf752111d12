# METADATA
# description: The standards outside Marginline that follow from a ship's work, speed and waters.
package submission.trade_standards

import data.lib.answer
import data.lib.convention
import data.lib.membership
import data.lib.service
import data.lib.ship
import data.lib.standard
import data.plan.instruments

binding["osv_guidelines"] := standard.named(convention.other_standard, standard.of_type) if {
	ship.given.type == "offshore-supply"
}

binding["sps_code"] := standard.named($"{convention.other_standard} (SPS Code)", standard.of_type) if {
	ship.given.type == "special-purpose"
}

binding["fishing_vessel_rules"] := standard.named(name, standard.of_type) if {
	ship.given.type == "fishing"
	name := "the Torremolinos Protocol or the Cape Town Agreement as its flag applies them, or else national rules"
}

knot := 1852 / 3600

speeds contains ship.given.service_speed

speeds contains input.submission.steering_gear.main.speed

displaced_volume := max([c.displacement | some c in input.conditions]) / density if {
	density := object.get(input.submission, "water_density", 1.025)
}

# SOLAS X/1.3, in knots. The greatest speed is no less than any that the submission gives.
high_speed := (3.7 * pow(displaced_volume, 0.1667)) / knot

fast := standard.of_type if {
	ship.given.type == "high-speed-craft"
} else := standard.pointer("ship.service_speed", reason) if {
	not convention.excepted_types[ship.given.type]
	meets(max(speeds), high_speed)
	reason := $"at {max(speeds)} knots the ship is a high-speed craft, as it is from {fixed(high_speed, 1)}"
}

binding["hsc_code"] := standard.named(name, fast) if {
	editions := [["2002-07-01", "the 2000 HSC Code"], ["1996-01-01", "the 1994 HSC Code"]]
	name := standard.edition(editions, "the code for dynamically supported craft, forerunner of the HSC Code")
}

# Antarctica, Greenland and Svalbard.
polar_ports := (service.regular_ports | service.single_voyage_ports) & {"AQ", "GL", "SJ"}

polar := standard.pointer("service.polar_waters", "the ship sails in polar waters") if {
	service.given.polar_waters
} else := standard.pointer("service", $"the ship calls at {service.names(polar_ports)}, in polar waters") if {
	count(polar_ports) > 0
}

binding["polar_code"] := standard.named("the Polar Code, on icing and ice damage", polar) if polar_code_in_reach

polar_code_in_reach if {
	input.as_of >= "2017-01-01"
	not convention.excepted_types[ship.given.type]
}

with_passengers if ship.passenger

with_passengers if {
	ship.given.type == "high-speed-craft"
	ship.given.passengers > 12
}

in_europe if service.given.class

in_europe if count(service.regular_ports & membership.economic_area) > 0

in_europe if {
	count(service.regular_ports) == 0
	ship.given.flag in membership.economic_area
}

domestic := standard.pointer("service.voyage", "the ship is on domestic voyages")

binding["eu_2009_45"] := standard.named("Directive 2009/45/EC, or 98/18/EC before it", domestic) if european_domestic

european_domestic if {
	service.domestic
	with_passengers
	in_europe
	input.as_of >= "1998-07-01"
}

outside_solas := domestic if {
	service.domestic
} else := standard.pointer("ship.type", convention.obstacle.reason) if {
	convention.excepted
	ship.given.type != "high-speed-craft"
}

binding["national_rules"] := standard.named("national rules", outside_solas) if {
	not european_domestic
	ship.given.type != "fishing"
}

binding["eea_2003_25"] := standard.named("Directive 2003/25/EC as the EEA Agreement extends it", shown_by) if {
	answer.in_force("eu-2003-25")
	ship.ro_ro_passenger
	not instruments.water_on_deck
	states := service.regular_ports & membership.associated
	count(states) > 0
	shown_by := standard.pointer("service.regular_service", $"the ship serves {service.names(states)}")
}
