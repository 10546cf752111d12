# METADATA
# title: The type against the ship
# description: >-
#   A ship's type decides which rules reach it, so its spaces, its complement and its equipment must be those of that
#   type.
# custom:
#   id: submission/ship-type
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A space on the bulkhead deck of a plain passenger ship is taken for a vehicle deck if it is not accommodation
#     or machinery, and has half the ship's length and breadth and a height of 2.5 m. So are several such spaces that
#     together cover half of L × B.
#   - >-
#     A type A freeboard is for a ship that carries only liquids in bulk (Load Line regulation 27).
package submission.ship_type

import data.lib.membership
import data.lib.mismatch
import data.lib.sections
import data.lib.service
import data.lib.ship
import data.solas90.moments
import data.stockholm.scope as stockholm
import data.submission.bearing
import data.submission.cargo_standards
import data.submission.layout

given := input.submission

# SOLAS I/2(f).
most_passengers := 12

volume(uses) := cargo_standards.volume(uses)

# As a ro-ro passenger ship it would have to carry water on deck.
escapes_water if {
	ship.given.type == "passenger"
	count(service.regular_ports & (membership.economic_area | stockholm.parties)) > 0
}

deck_sized contains space if {
	some space in layout.on_deck
	meets(space.x[1] - space.x[0], input.particulars.length / 2)
	meets(space.y[1] - space.y[0], input.particulars.breadth / 2)
	meets(space.z[1] - space.z[0], 2.5)
}

covered if meets(layout.deck_area(layout.deck_uses - {"accommodation", "machinery"}), layout.rectangle / 2)

room_for_vehicles if count(deck_sized) > 0

room_for_vehicles if covered

room_for_vehicles if volume(sections.cargo_uses) > 0

# Types whose many persons are not passengers.
manned if ship.given.type in {"warship", "troopship", "special-purpose", "offshore-supply", "high-speed-craft"}

manned if ship.passenger

passenger_fields contains "ship.passengers" if ship.given.passengers > most_passengers

passenger_fields contains "subdivision.unberthed_passengers" if given.subdivision.unberthed_passengers > most_passengers

passenger_fields contains "heeling_moments.passengers" if {
	not meets(most_passengers * moments.at_the_side, given.heeling_moments.passengers)
}

signs contains $"the submission has {key}, which belong to a ro-ro deck" if {
	ship.given.type == "passenger"
	some key in ["barriers", "hanging_decks", "freeing_ports"]
	given[key][0]
}

signs contains $"space {space.id} has the place and size of a vehicle deck" if {
	escapes_water
	some space in deck_sized
	not space.use in {"accommodation", "machinery"}
}

signs contains "its spaces on the bulkhead deck together have the size of a vehicle deck" if {
	escapes_water
	count(deck_sized) == 0
	covered
}

signs contains "its certificate gives a wave height, as only a ro-ro passenger ship's does" if {
	escapes_water
	given.certificate.significant_wave_height
}

# The indices ask more of a damage that floods a ro-ro space, and flood it further than a hold.
signs contains "no space has the use ro-ro" if {
	bearing.index
	ship.given.type in {"ro-ro-passenger", "ro-ro-cargo"}
	volume({"ro-ro"}) == 0
	room_for_vehicles
}

signs contains $"{field} is that of more than {most_passengers} passengers" if {
	not manned
	ship.given.type != "non-propelled"
	some field in passenger_fields
}

signs contains "most of its cargo space is for dry cargo" if {
	ship.tanker
	volume({"dry-cargo", "container", "ro-ro"}) > volume({"cargo-liquid", "liquid"})
}

signs contains "it has a regular service" if {
	ship.given.type in {"yacht", "fishing", "warship"}
	service.given.regular_service[0]
}

signs contains "it has the holds of a trading ship" if {
	ship.given.type == "yacht"
	volume(sections.cargo_uses) > input.survey.volume / 4
}

signs contains "it has stern tubes" if {
	ship.given.type == "non-propelled"
	given.stern_tubes[0]
}

liquids_only if ship.tanker

liquids_only if {
	ship.given.type != "bulk-carrier"
	volume({"cargo-liquid"}) > 0
	volume({"dry-cargo", "container", "ro-ro"}) == 0
}

findings contains mismatch.of("ship.type", $"is {ship.given.type}, but {concat(", and ", signs)}") if count(signs) > 0

findings contains mismatch.of("ship.freeboard_type", evidence) if {
	ship.given.freeboard_type == "A"
	not liquids_only
	not service.domestic
	cargo_standards.flooded("B-60")
	evidence := "is A, which is only for ships that carry nothing but liquids in bulk; write B, B-60 or B-100"
}

exempt := "nothing belies the type" if count(findings) == 0
