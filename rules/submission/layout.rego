# METADATA
# description: The spaces whose use keeps a rule away, on the bulkhead deck and on the bottom.
package submission.layout

import data.lib.ship
import data.plan.instruments
import data.solas2009.double_bottom

# L × B, against which areas of deck are measured.
rectangle := input.particulars.length * input.particulars.breadth

on_deck[i] := space if {
	some i, space in input.spaces
	at_the_deck(space)
	space.z[1] > space.z[0]
}

at_the_deck(space) if space.on_deck

at_the_deck(space) if space.holds_water

# A floor raised by less than half a metre does not take a space off the deck.
at_the_deck(space) if {
	rise := space.z[0] - input.submission.dimensions.bulkhead_deck
	rise > 0
	rise < 0.5
}

# Nor does one sunk under it.
at_the_deck(space) if {
	meets(space.z[0], input.particulars.draught)
	space.volume_under_deck > 0
	space.volume > space.volume_under_deck * 2
}

floor_area(space) := space.volume / (space.z[1] - space.z[0])

# METADATA
# description: The area of the bulkhead deck that some uses take.
deck_area(uses) := sum([floor_area(space) | some space in on_deck; space.use in uses])

deck_uses contains space.use if some space in on_deck

double_bottom_counts if {
	"solas2009" in instruments.running
	not ship.tanker
}

# Those between the peaks that reach from the bottom to the waterline, and whose use excuses them from a double bottom.
bottomless[i] := space if {
	double_bottom_counts
	some i, space in input.spaces
	space.waterplane_share > 0
	not meets(space.z[0], double_bottom.height)
	not double_bottom.in_afterpeak(space)
	not double_bottom.in_forepeak(space)
	double_bottom.needs_none(space)
}
