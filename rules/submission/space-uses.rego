# METADATA
# title: Uses against the spaces
# description: >-
#   A space's use sets its permeability, and stores, cargo and machinery take the least water. So a space must be fit
#   for such a use, and a ship can have only so much of each.
# custom:
#   id: submission/space-uses
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A space on the bottom whose top is under 2 m, and under a third of the bulkhead deck's height, is a double
#     bottom.
#   - >-
#     Of the volume under the bulkhead deck, machinery takes at most 60 % and stores a third. Stores and holds
#     together take at most a third in a ro-ro passenger ship, and two thirds in another passenger ship. These
#     bounds are our own.
package submission.space_uses

import data.lib.mismatch
import data.lib.ship
import data.solas90.permeability
import data.submission.bearing

highest_inner_bottom := min([2, input.submission.dimensions.bulkhead_deck / 3])

holds := ["stores", "dry-cargo", "container"]

# The most of the hull under the deck that some uses take together.
most_shares contains {"uses": ["machinery"], "most": 0.6}

most_shares contains {"uses": ["stores"], "most": 1 / 3} if not ship.ro_ro_passenger

most_shares contains {"uses": holds, "most": 1 / 3} if ship.ro_ro_passenger

most_shares contains {"uses": holds, "most": 2 / 3} if ship.given.type == "passenger"

under_deck := sum([space.volume_under_deck | some space in input.spaces])

findings contains mismatch.on(space.id, $"spaces[{i}].use", evidence) if {
	bearing.damage
	some i, space in input.spaces
	permeability.by_use[space.use] < permeability.by_use.void
	space.volume > 0
	meets(0.1, space.z[0])
	meets(highest_inner_bottom, space.z[1])
	evidence := $"is {space.use}, but {space.id} is a double bottom {fixed(space.z[1], 2)} m high; write void or liquid"
}

findings contains mismatch.on(names, $"spaces[{largest}].use", evidence) if {
	bearing.damage
	some bound in most_shares
	sizes := [[space.volume_under_deck, i] | some i, space in input.spaces; space.use in bound.uses]
	volume := sum([size[0] | some size in sizes])
	not meets(bound.most * under_deck, volume)
	[_, largest] := max(sizes)
	names := concat(" or ", bound.uses)
	evidence := concat(" ", [
		$"is {input.spaces[largest].use},",
		$"and {fixed((100 * volume) / under_deck, 0)} % of the hull under the deck is {names},",
		$"but no such ship has more than {fixed(100 * bound.most, 0)} %; give each space its real use",
	])
}

exempt := "every use is possible" if count(findings) == 0
