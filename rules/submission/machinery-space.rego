# METADATA
# title: The machinery space against the spaces
# description: >-
#   A stated machinery space must hold the ship's machinery. A shorter one lowers the criterion of service, and under
#   the special standard a longer one lowers the permeability.
# custom:
#   id: submission/machinery-space
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     It holds at least half the volume of the machinery spaces under the deck. Steering gear, thrusters and pump
#     rooms may lie outside it.
package submission.machinery_space

import data.lib.mismatch
import data.lib.ship
import data.plan.instruments
import data.solas90.special_standard
import data.submission.bearing

stated := input.submission.subdivision.machinery_space

machinery := [space | some space in input.spaces; space.use == "machinery"; space.volume_under_deck > 0]

# A space that reaches out of it counts by the share of its length that lies inside.
inside(space, x) := max([0, min([space.x[1], x[1]]) - max([space.x[0], x[0]])]) / (space.x[1] - space.x[0])

held(x) := sum([volume | some space in machinery; volume := space.volume_under_deck * inside(space, x)])

whole := sum([space.volume_under_deck | some space in machinery])

# The engine widens it to the main bulkheads.
compartments := [c.x | some c in input.compartments; inside(c, stated) > 0]

higher_outside if special_standard.applies

higher_outside if special_standard.in_doubt

findings contains mismatch.of("subdivision.machinery_space", evidence) if {
	ship.passenger
	bearing.arrangement
	compartments != []
	volume := sum([held(x) | some x in compartments])
	not meets(volume, whole / 2)
	evidence := $"holds only {fixed(volume, 0)} m³ of the {fixed(whole, 0)} m³ of machinery spaces under the deck"
}

findings contains mismatch.of("subdivision.machinery_space", evidence) if {
	instruments.old_passenger_ship
	higher_outside
	empty := min([x | some x in [compartments[0], compartments[count(compartments) - 1]]; held(x) == 0])
	evidence := $"ends in the compartment from {fixed(empty[0], 2)} to {fixed(empty[1], 2)} m, which has no machinery"
}

exempt := "the spaces do not belie a stated machinery space" if count(findings) == 0
