# METADATA
# title: Bore of the bilge main
# description: >-
#   The main needs a bore of 25 + 1.68 √(L (B + D)) mm, which may be rounded to the nearest standard size that
#   the Administration accepts. D grows by l·h/L where enclosed cargo spaces on the bulkhead deck drain inboard.
# custom:
#   id: solas2009/35-1.3.9
#   citation: SOLAS II-1/35-1.3.9 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     l runs from the aftmost to the foremost cargo space on deck, and h to the top of the highest, as modelled.
package solas2009.bilge_main

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas2009.reference_point
import data.solas2009.scope

# Paragraph 2.6.2: where the deck edge is immersed at this heel or less, the deck drains inboard.
low_deck := 5

length := reference_point.length

bilge := sections.whole("bilge")

# Without a statement the larger bore is asked for.
drains_inboard if object.get(bilge.given, "deck_drains_inboard", true) == true

drains_inboard if meets(low_deck, input.arrangement.deck_edge_angle)

deck_spaces := [space | some space in input.spaces; space.on_deck; space.use in sections.cargo_uses]

deck := input.submission.dimensions.bulkhead_deck

added := (min([max(ends) - min(ends), length]) * height) / length if {
	drains_inboard
	ends := [end | some space in deck_spaces; some end in space.x]
	height := max([space.z[1] | some space in deck_spaces]) - deck
} else := 0 if {
	input.arrangement
}

required := 25 + (1.68 * sqrt(length * ((input.particulars.breadth + deck) + added)))

unstated if {
	not "deck_drains_inboard" in object.keys(bilge.given)
	not meets(low_deck, input.arrangement.deck_edge_angle)
	deck_spaces != []
}

unmodelled if {
	drains_inboard
	deck_spaces == []
	true in {ship.given.type == "ro-ro-passenger", object.get(bilge.given, "deck_drains_inboard", false)}
}

# METADATA
# description: Holds open a finding that turns on a D which is not known.
hedged(found) := object.union(found, finding.missing("bilge.deck_drains_inboard", "D turns on the drainage")) if {
	unstated
	found.status == "fail"
} else := finding.doubted(found, "pass", "D allows for no cargo space on deck; model those spaces") if {
	unmodelled
} else := found

measured := hedged(sections.at_least(bilge, "main_bore", quantity.new("bore", "bore of the main", "mm"), required))

exempt := sections.for_passenger_ships("bilge")

findings := [finding.doubted(measured, "fail", "the Administration may accept the nearest standard size")] if {
	bilge.given.nearest_standard_size
} else := [measured]

steps := [
	finding.step("D", $"{fixed(deck, 2)} + l·h/L for cargo spaces on deck that drain inboard", deck + added, "m"),
	finding.step("d", $"25 + 1.68 √({fixed(length, 2)} × ({fixed(input.particulars.breadth, 2)} + D))", required, "mm"),
]

workings(_) := steps

unconfirmed if scope.edition != "2009"
