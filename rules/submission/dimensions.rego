# METADATA
# title: Dimensions against the hull
# description: >-
#   The load line length, the perpendiculars, the terminals of Ls, the bulkhead deck and the number of fire zones
#   must fit the hull and its spaces.
# custom:
#   id: submission/dimensions
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     L and the forward perpendicular are measured whatever is stated. The bulkhead deck is taken as the freeboard
#     deck, the baseline as the top of the keel, and the aft perpendicular as the rudder stock.
#   - >-
#     A lower deck gives a shorter ship. The stated deck is doubted where it lies under the lowest complete deck that
#     the hull and its spaces show, and a rule begins between the lengths that the two give.
#   - >-
#     A hull is double-ended if the tenths at its two ends differ in volume by at most 10 %.
#   - >-
#     Each terminal lies between the end of the hull under the bulkhead deck and the end of the buoyant hull.
#   - >-
#     A main vertical zone is at most 48 m long (SOLAS II-2/9.2.2.1, not confirmed against the official text). In a
#     ro-ro ship only half the length is counted, since its vehicle decks form horizontal zones.
package submission.dimensions

import data.lib.cases
import data.lib.mismatch
import data.lib.ship
import data.plan.instruments
import data.solas2009.systems
import data.submission.bearing
import data.submission.thresholds

given := input.submission.dimensions

length := input.survey.load_line_length

# Less than this, in metres, is plating and facets.
plating := 0.1

stems := [input.particulars.stem, input.particulars.forward_perpendicular]

# A design waterline, or a rudder at the bow, puts it off the stem by up to this share of L.
stem_slack := 0.1 if {
	ship.given.double_ended
} else := usual_slack

usual_slack := 0.03

off_the_stem if not meets(input.survey.ends_under_deck[1] + plating, given.forward_perpendicular)

off_the_stem if not meets(given.forward_perpendicular, min(stems) - (stem_slack * length))

stern := input.survey.load_line_waterline[0]

off_the_stern if not meets(given.aft_perpendicular, input.survey.ends[0] - (0.02 * length))

off_the_stern if not meets(stern + (0.1 * length), given.aft_perpendicular)

# Ls also decides whether an older cargo ship needs the index at all.
ls_counts if bearing.index

ls_counts if "circ574" in instruments.running

ls_counts if {
	bearing.arrangement
	not ship.passenger
}

off_the_ends if {
	some i, terminal in input.submission.subdivision.terminals
	ends := [input.survey.ends[i], input.survey.ends_under_deck[i]]
	not meets(plating, max([min(ends) - terminal, terminal - max(ends)]))
}

lowest_deck := min({given.bulkhead_deck} | {point[1] | some point in given.deck_line})

# The bulkheads end at the floor of a space over the water that runs through them from side to side.
over_the_bulkheads contains space.id if {
	some space in input.spaces
	meets(space.z[0], input.particulars.draught)
	not meets(space.z[0] + plating, lowest_deck)
	meets(space.y[1] - space.y[0], 0.9 * input.particulars.breadth)
	count([x | some x in input.submission.bulkheads; x > space.x[0] + plating; x < space.x[1] - plating]) > 1
}

shown := input.survey.shown_deck

low_deck_field := "dimensions.deck_line" if {
	meets(given.bulkhead_deck + plating, shown.height)
} else := "dimensions.bulkhead_deck"

escaped contains $"L is {fixed(shown.load_line_length, 2)} m and rules begin at {threshold} m" if {
	some threshold in thresholds.crossed(thresholds.of_l, input.particulars.length, shown.load_line_length)
}

escaped contains $"Ls is {fixed(shown.length, 2)} m and rules begin at {threshold} m" if {
	some threshold in thresholds.crossed(thresholds.of_ls, input.particulars.subdivision_length, shown.length)
}

longest_zone := 48

zoned_length := length / 2 if {
	ship.ro_ro_passenger
} else := length

findings contains mismatch.of("dimensions.load_line_length", evidence) if {
	bearing.arrangement
	not meets(0.01 * length, abs(given.load_line_length - length))
	evidence := $"is {given.load_line_length} m, but the hull gives {fixed(length, 2)} m; the greater is used"
}

findings contains mismatch.of("dimensions.forward_perpendicular", evidence) if {
	bearing.arrangement
	off_the_stem
	evidence := $"is at {fixed(given.forward_perpendicular, 2)} m, but the stem is at {fixed(stems[1], 2)} m; put it there"
}

findings contains mismatch.of("dimensions.aft_perpendicular", evidence) if {
	bearing.arrangement
	off_the_stern
	evidence := concat(" ", [
		$"is at {fixed(given.aft_perpendicular, 2)} m, but the stern is at {fixed(stern, 2)} m;",
		"put it at the rudder stock",
	])
}

findings contains mismatch.of("subdivision.terminals", evidence) if {
	ls_counts
	off_the_ends
	[aft, forward] := input.survey.ends_under_deck
	evidence := $"are not the ends of the hull, which runs from {fixed(aft, 2)} to {fixed(forward, 2)} m under the deck"
}

findings contains mismatch.of("dimensions.bulkhead_deck", evidence) if {
	instruments.deterministic
	id := min(over_the_bulkheads)
	evidence := $"is {given.bulkhead_deck} m, but the bulkheads end at {fixed(cases.spaces[id].z[0], 2)} m, under {id}"
}

findings contains mismatch.of(low_deck_field, evidence) if {
	not meets(lowest_deck + plating, shown.height)
	count(escaped) > 0
	evidence := concat(" ", [
		$"puts the deck as low as {lowest_deck} m, but the hull and its spaces show it at {fixed(shown.height, 2)} m,",
		$"where {min(escaped)}",
	])
}

findings contains mismatch.of("ship.double_ended", evidence) if {
	bearing.arrangement
	ship.given.double_ended
	not meets(given.forward_perpendicular, min(stems) - (usual_slack * length))
	not meets(min(input.survey.end_volumes), 0.9 * max(input.survey.end_volumes))
	evidence := $"is true, but the hull's ends differ; put the forward perpendicular at the stem, {fixed(stems[1], 2)} m"
}

findings contains object.union(mismatch.of("subdivision.main_vertical_zones", evidence), {"unconfirmed": true}) if {
	bearing.arrangement
	ship.passenger
	systems.declared != []
	not systems.long
	systems.zones < systems.fewest_zones
	ship.given.passengers > 36
	not meets(longest_zone * systems.zones, zoned_length)
	evidence := $"is {systems.zones}, too few for a ship of {fixed(length, 1)} m in zones of at most {longest_zone} m"
}

exempt := "the hull belies no dimension that a rule uses" if count(findings) == 0
