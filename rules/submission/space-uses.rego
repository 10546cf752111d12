# METADATA
# title: Uses against the spaces
# description: >-
#   A space's use sets its permeability, and stores, cargo and machinery take the least water. So a space must be fit
#   for such a use, and a ship can have only so much of each. A tank needs no double bottom, and only a ro-ro space
#   holds water on deck, so neither a hold nor a vehicle deck may go by another use.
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
#   - >-
#     Tanks without a double bottom that take 60 % of the waterplane abreast have the place of holds. Outside
#     tankers and supply vessels they take at most a tenth of the volume under the deck, the peaks aside.
#   - >-
#     On the bulkhead deck of a ro-ro ship, stores, holds and tanks cover under a quarter of L × B. Other uses
#     together cover under that quarter, or no more than the ro-ro spaces do. Accommodation and machinery count
#     among them only where water on deck is calculated.
package submission.space_uses

import data.lib.mismatch
import data.lib.ship
import data.plan.instruments
import data.solas90.permeability
import data.submission.bearing
import data.submission.layout

highest_inner_bottom := min([2, input.submission.dimensions.bulkhead_deck / 3])

holds := ["stores", "dry-cargo", "container"]

# The most of the hull under the deck that some uses take together.
most_shares contains {"uses": ["machinery"], "most": 0.6}

most_shares contains {"uses": ["stores"], "most": 1 / 3} if not ship.ro_ro_passenger

most_shares contains {"uses": holds, "most": 1 / 3} if ship.ro_ro_passenger

most_shares contains {"uses": holds, "most": 2 / 3} if ship.given.type == "passenger"

under_deck := sum([space.volume_under_deck | some space in input.spaces])

tank_uses := {"liquid", "cargo-liquid"}

tanks[i] := space if {
	some i, space in layout.bottomless
	space.use in tank_uses
}

# The share of the waterplane, along a tank, that it and its neighbours take.
abreast(tank) := sum([share |
	some other in tanks
	common := min([tank.x[1], other.x[1]]) - max([tank.x[0], other.x[0]])
	share := (other.waterplane_share * max([0, common])) / (tank.x[1] - tank.x[0])
])

hold_like := [[tank.volume_under_deck, i] | some i, tank in tanks; meets(abreast(tank), 0.6)]

# The uses that would hide a vehicle deck from the rules that run.
disguises := layout.deck_uses - {"ro-ro"} if {
	instruments.water_on_deck
} else := layout.deck_uses - {"ro-ro", "accommodation", "machinery"} if {
	bearing.index
	ship.given.type in {"ro-ro-passenger", "ro-ro-cargo"}
}

suspected := disguises if {
	layout.deck_area(disguises) > layout.deck_area({"ro-ro"})
} else := disguises - {"void", "accommodation", "machinery"}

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

findings contains mismatch.on("tanks", $"spaces[{largest}].use", evidence) if {
	ship.given.type != "offshore-supply"
	volume := sum([size[0] | some size in hold_like])
	not meets(under_deck / 10, volume)
	[_, largest] := max(hold_like)
	evidence := concat(" ", [
		$"is {input.spaces[largest].use}, and {fixed((100 * volume) / under_deck, 0)} % of the hull under the deck",
		"is tanks in the place of holds, with no double bottom; give each space its real use, or a tanker its type",
	])
}

findings contains mismatch.on("vehicle deck", $"spaces[{largest}].use", evidence) if {
	# Without any ro-ro space, the rules on the ship's type and on water on deck speak.
	"ro-ro" in {space.use | some space in input.spaces}
	area := layout.deck_area(suspected)
	meets(area, layout.rectangle / 4)
	[_, largest] := max([[layout.floor_area(space), i] | some i, space in layout.on_deck; space.use in suspected])
	evidence := concat(" ", [
		$"is {input.spaces[largest].use}, and {fixed(area, 0)} m² of the bulkhead deck is",
		$"{concat(" or ", suspected)} against {fixed(layout.deck_area({"ro-ro"}), 0)} m² of ro-ro;",
		"write ro-ro wherever vehicles stand",
	])
}

exempt := "every use is possible" if count(findings) == 0
