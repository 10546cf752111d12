# METADATA
# title: Points against their spaces
# description: >-
#   An opening or a critical point does not count once the spaces that it names are flooded, and counts later the
#   higher it lies. So it must lie at those spaces, and on the ship. The same holds for the emergency source of
#   power.
# custom:
#   id: submission/positions
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     Trunks and ducts need not be modelled. A point may lie half the breadth ahead of or abaft its space, and 3 m
#     over the wind profile. An opening between two spaces may lie 3 m over the higher of them.
#   - >-
#     An escape route on the bulkhead deck has its lowest point within 1 m of that deck's highest part.
#   - >-
#     A craft for more than 39 persons is taken for a lifeboat, and swings out to at least 0.4 of the breadth.
package submission.positions

import data.lib.cases
import data.lib.mismatch
import data.lib.ship
import data.plan.instruments
import data.submission.bearing
import data.submission.windage

given := input.submission

deck_height := 3

outside(range, value) := max([range[0] - value, value - range[1]])

apart(id, x) if not meets(input.particulars.breadth / 2, outside(cases.spaces[id].x, x))

over_the_ship(z) if not meets(windage.top + deck_height, z)

over_profile := $"lies more than {deck_height} m over the top of wind_profile; correct one of them"

too_high(opening) := over_profile if {
	over_the_ship(opening.at[2])
} else := "lies far over both spaces that it joins; if it opens to the weather, name one space only" if {
	count(opening.joins) == 2
	not meets(max([cases.spaces[id].z[1] | some id in opening.joins]) + deck_height, opening.at[2])
}

highest_deck := max({given.dimensions.bulkhead_deck} | {point[1] | some point in given.dimensions.deck_line})

misplaced(kind, z) := over_profile if {
	over_the_ship(z)
} else := $"lies at {z} m, but an escape route counts on the bulkhead deck; give its floor there" if {
	kind == "escape-route"
	not meets(highest_deck + 1, z)
}

# Drawings give the outside of plating and frames.
reach := 0.25

largest_raft := 39

power := given.emergency_power

off_the_ship if not meets(reach, outside(input.survey.ends, power.at[0]))

off_the_ship if over_the_ship(power.at[2])

findings contains mismatch.on(opening.id, $"openings[{i}].joins", evidence) if {
	bearing.stability
	some i, opening in given.openings
	far := min([id | some id in opening.joins; apart(id, opening.at[0])])
	evidence := $"names {far}, which lies far from x = {fixed(opening.at[0], 2)}; name the space that it leads into"
}

findings contains mismatch.on(opening.id, $"openings[{i}].at", evidence) if {
	bearing.stability
	some i, opening in given.openings
	evidence := too_high(opening)
}

findings contains mismatch.on(point.id, $"critical_points[{i}].space", evidence) if {
	count(instruments.methods) > 0
	some i, point in given.critical_points
	x := min([at[0] | some at in point.at; apart(point.space, at[0])])
	evidence := $"is {point.space}, which lies far from x = {fixed(x, 2)}; name the space that it serves, or none"
}

findings contains mismatch.on(point.id, $"critical_points[{i}].at", evidence) if {
	count(instruments.methods) > 0
	some i, point in given.critical_points
	evidence := misplaced(point.kind, min([at[2] | some at in point.at]))
}

findings contains mismatch.on(pipe.space, $"air_pipes[{i}].k", $"is {pipe.k}, but the outlet alone loses 1") if {
	bearing.damage
	some i, pipe in given.air_pipes
	pipe.k < 1
}

findings contains mismatch.on(craft.id, $"survival_craft[{i}].swung_out", evidence) if {
	bearing.damage
	ship.passenger
	some i, craft in given.survival_craft
	craft.persons > largest_raft
	not meets(abs(craft.swung_out), 0.4 * input.particulars.breadth)
	evidence := $"is {craft.swung_out} m, but a lifeboat is lowered outside the ship's side"
}

findings contains mismatch.of("emergency_power.uppermost_deck", evidence) if {
	bearing.arrangement
	height := input.survey.continuous_height
	not meets(max([power.uppermost_deck, power.at[2]]) + reach, height)
	evidence := $"is {power.uppermost_deck} m, but the hull is continuous up to {fixed(height, 2)} m, over the source"
}

findings contains mismatch.of("emergency_power.at", "lies outside the ship") if {
	bearing.arrangement
	off_the_ship
}

exempt := "every point lies at its space" if count(findings) == 0
