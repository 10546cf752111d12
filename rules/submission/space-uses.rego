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
#     Stores take at most a third of the volume under the bulkhead deck, and machinery at most 60 %. These bounds are
#     our own.
package submission.space_uses

import data.lib.mismatch
import data.solas90.permeability
import data.submission.bearing

highest_inner_bottom := min([2, input.submission.dimensions.bulkhead_deck / 3])

most_shares := {"stores": 1 / 3, "machinery": 0.6}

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

findings contains mismatch.on(use, $"spaces[{max(sizes)[1]}].use", evidence) if {
	bearing.damage
	some use, most in most_shares
	sizes := [[space.volume_under_deck, i] | some i, space in input.spaces; space.use == use]
	volume := sum([size[0] | some size in sizes])
	not meets(most * under_deck, volume)
	evidence := concat(" ", [
		$"is {use}, as is {fixed((100 * volume) / under_deck, 0)} % of the hull under the deck in all,",
		$"but no ship has more than {fixed(100 * most, 0)} %; give each space its real use",
	])
}

exempt := "every use is possible" if count(findings) == 0
