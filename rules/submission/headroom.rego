# METADATA
# title: Height of the ro-ro spaces
# description: >-
#   Water on deck rises no higher than its space. So a ro-ro space that holds it must be modelled to its real
#   height, also where that is not buoyant.
# custom:
#   id: submission/headroom
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A vehicle deck is at least 2 m high on average. That bound is our own.
package submission.headroom

import data.lib.mismatch
import data.plan.instruments

least := 2

findings contains mismatch.on(space.id, $"spaces[{i}]", evidence) if {
	instruments.water_on_deck
	some i, space in input.spaces
	space.use == "ro-ro"
	not meets(object.get(space, "headroom", least), least)
	evidence := concat(" ", [
		$"is only {fixed(space.headroom, 2)} m high, which cuts off the water on deck;",
		"draw it and the hull to their real height, and end the buoyancy with hull.top",
	])
}

exempt := "no ro-ro space is too low for the water on deck" if count(findings) == 0
