# METADATA
# title: Water measured in way of the damage
# description: >-
#   The guidelines measure the water height in way of the damage, not from the lowest point of the whole deck
#   space. On a long, trimmed deck that holds more water.
# custom:
#   id: eu-2003-25/annex-ii-1.1
#   clause: Annex II 1.1
#   citation: Directive 2003/25/EC, Annex II, on paragraph 1.1
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The guidelines bind only as far as is practicable, so a case that fails by them alone is undecided.
#   - >-
#     The surface stands over the lowest point of the deck edge along the flooded spaces beneath the deck.
package eu_2003_25.guidance

import data.eu_2003_25.options
import data.eu_2003_25.proof
import data.lib.cases
import data.lib.finding
import data.solas90.area
import data.solas90.standard
import data.stockholm.water_on_deck

differing := [case | some case in input.cases; case.water_on_deck.in_way_of_damage]

judge(case, i, guided) := guided if {
	guided.status != "fail"
} else := object.union(guided, {"status": "not-applicable", "note": "it fails Annex I, paragraph 1.1 already"}) if {
	water_on_deck.criteria(case, case.water_on_deck.residual)[i].status == "fail"
} else := finding.doubted(guided, "fail", "only the guidelines' reading fails; the Administration must say if it binds")

judged := [judge(case, i, guided) |
	some case in differing
	some i, guided in water_on_deck.criteria(case, case.water_on_deck.in_way_of_damage)
]

exempt := reason if {
	reason := options.annex_i_exemption
} else := "both readings put the same water on deck in every case" if {
	input.damage.plan.water_on_deck.in_way_of_damage
	differing == []
}

dormant := proof.calculation_dormant

leaks := [area.leak(case, case.water_on_deck.in_way_of_damage) |
	some case in differing
	case.water_on_deck.in_way_of_damage.immersed
	not case.water_on_deck.residual.immersed
]

findings := finding.or_else(
	standard.weighed(array.concat(finding.complete(judged, 3 * count(differing)), leaks)),
	finding.undecided("no damage was examined with the water measured in way of it"),
)

workings(subject) := water_on_deck.steps(subject, cases.of(subject).water_on_deck.in_way_of_damage)
