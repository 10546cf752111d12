# METADATA
# title: The persons on board
# description: >-
#   The passengers, the crew, the lifeboat places and the passenger spaces of a passenger ship must fit one another.
# custom:
#   id: submission/complement
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A ship on international voyages has a crew of at least one for every 150 passengers, and lifeboats for at most
#     half as many again as all on board, plus 50. Each passenger has at least 1 m³ above the margin line. These
#     bounds are our own.
package submission.complement

import data.lib.mismatch
import data.lib.service
import data.lib.ship
import data.solas90.criterion
import data.submission.bearing

covered if {
	ship.passenger
	bearing.damage
}

places := ship.given.lifeboat_capacity

findings contains mismatch.of("ship.crew", $"is {ship.given.crew}, too few for {ship.given.passengers} passengers") if {
	covered
	service.international
	150 * ship.given.crew < ship.given.passengers
}

findings contains mismatch.of("ship.passengers", evidence) if {
	covered
	places > (1.5 * ship.persons) + 50
	evidence := $"and crew come to {ship.persons}, but the ship has lifeboats for {places}; give the certified numbers"
}

findings contains mismatch.of("ship.lifeboat_capacity", evidence) if {
	covered
	listed := input.submission.survival_craft
	seats := sum([craft.persons | some craft in listed])
	seats < min([places, ship.persons])
	evidence := $"is {places}, but all the craft in survival_craft hold {seats}; correct it, or list them all"
}

findings contains mismatch.of("subdivision.passenger_volume_above", evidence) if {
	covered
	criterion.above < ship.given.passengers
	evidence := concat(" ", [
		$"leaves {fixed(criterion.above, 0)} m³ above the margin line for {ship.given.passengers} passengers;",
		"give the volume of all their spaces, or remove it",
	])
}

exempt := "nothing belies the complement" if count(findings) == 0
