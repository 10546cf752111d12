# METADATA
# title: Stability with water on deck
# description: >-
#   The residual criteria of SOLAS 90 regulation 8.2.3 must also be met with sea water on the damaged ro-ro deck.
#   Its height is 0.5 m at a residual freeboard of 0.3 m or less, none at 2.0 m or more, and linear between.
# custom:
#   id: stockholm/1.1
#   citation: Stockholm Agreement, annex 2, paragraph 1.1
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     The ro-ro deck is the first over the deepest waterline, as the floors of the ro-ro spaces give it. The bulkhead
#     deck holds water also where a lower ro-ro deck lies beneath it.
#   - >-
#     The residual freeboard is the least over the length of the flooded spaces beneath the deck, on either side.
#   - >-
#     All flooded spaces that stand on the deck hold the water, to one level. That level is found anew at each
#     heel and trim, from the lowest point of the deck edge along those spaces, or from the sea once that point is
#     under water.
#   - >-
#     Water that would top a barrier is progressive flooding, and ends the range.
#   - >-
#     A barrier that stops short of the side keeps no space dry. The water is tried on both sides of it and on
#     the damaged side alone, and the lesser of each figure counts.
package stockholm.water_on_deck

import data.lib.cases
import data.lib.finding
import data.solas90.area
import data.solas90.extent
import data.solas90.lever
import data.solas90.moments
import data.solas90.range
import data.solas90.standard
import data.stockholm.proof
import data.stockholm.scope

full_height := 0.5

low_freeboard := 0.3

high_freeboard := 2

deck_cases := [case | some case in input.cases; case.water_on_deck]

criteria(case, residual) := [range.judge(case, residual), area.judge(case, residual), lever.judge(case, residual)]

# METADATA
# description: The three criteria for each of some cases, and any weathertight opening under water.
judged(some_cases) := standard.weighed(array.concat(finding.complete(stability, 3 * count(some_cases)), leaks)) if {
	stability := array.flatten([criteria(case, case.water_on_deck.residual) | some case in some_cases])
	leaks := [area.leak(case, case.water_on_deck.residual) |
		some case in some_cases
		case.water_on_deck.residual.immersed
	]
}

has_ro_ro_deck if {
	some space in input.spaces
	space.use == "ro-ro"
	space.holds_water
}

no_deck := finding.at(
	finding.undecided("no ro-ro space has a deck over the deepest waterline; model the ro-ro deck as spaces of use ro-ro"),
	"spaces",
)

findings := finding.or_else(judged(deck_cases), out_of_reach) if {
	has_ro_ro_deck
} else := array.concat([no_deck], judged(deck_cases))

out_of_reach := finding.not_applicable("no damage reaches a space on the ro-ro deck") if {
	input.damage.plan.water_on_deck
	input.damage.count > 0
} else := finding.undecided("no damage was examined with water on deck")

water_steps(water) := [
	finding.step("residual freeboard fr", "deck edge over the sea in way of the damage, without water on deck", fr, "m"),
	finding.step(
		"water height hw",
		$"{fixed(height, 3)} × clamp(({high_freeboard} − {fixed(fr, 3)}) / ({high_freeboard} − {low_freeboard}), 0, 1)",
		water.height, "m",
	),
] if {
	fr := water.residual_freeboard
	height := input.damage.plan.water_on_deck.height
} else := []

steps(subject, residual) := array.flatten([
	extent.case_steps(subject, residual),
	water_steps(cases.of(subject).water_on_deck),
	moments.steps(subject),
	lever.limit_steps(subject),
])

workings(subject) := steps(subject, cases.of(subject).water_on_deck.residual)

dormant := reason if {
	reason := scope.exempted
} else := proof.stands_in
