# METADATA
# title: Emergency source of a passenger ship
# description: >-
#   A self-contained emergency source of electrical power must lie above the uppermost continuous deck, be
#   readily reached from the open deck, and not lie forward of the collision bulkhead.
# custom:
#   id: solas2009/42.1
#   citation: SOLAS II-1/42.1 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The uppermost continuous deck is as stated, and no lower than the bulkhead deck.
package solas2009.emergency_position

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.solas2009.bulkhead_steps
import data.solas2009.collision_bulkhead
import data.solas2009.scope

power := sections.whole("emergency_power")

height := quantity.new("height", "height over the baseline", "m")

deck := max([power.given.uppermost_deck, input.arrangement.deck_at_emergency_power])

abaft := quantity.new("distance_abaft", "distance abaft the collision bulkhead", "m")

aftmost_part := min(array.concat([collision_bulkhead.x], bulkhead_steps.ends))

lengthwise := sections.on(power, "at", abaft, require.at_least({}, abaft, aftmost_part - power.given.at[0], 0)) if {
	aftmost_part
} else := finding.of(finding.missing("bulkheads", "the collision bulkhead is not known"), abaft)

of(position) := [finding.missing("emergency_power", "the emergency source of electrical power is not given")] if {
	not power
} else := [
	sections.stated(power, "self_contained", "the source is self-contained"),
	sections.on(power, "at", height, require.at_least({}, height, power.given.at[2], deck)),
	sections.stated(power, "open_deck_access", "it is readily reached from the open deck"),
	position,
]

exempt := sections.passengers_only

findings := of(lengthwise)

unconfirmed if scope.edition != "2009"
