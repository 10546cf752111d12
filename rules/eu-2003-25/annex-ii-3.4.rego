# METADATA
# title: Limiting GM after a model test
# description: >-
#   A test may use more GM than SOLAS 90 needs. The limiting curve then runs straight from that GM at the
#   subdivision draught to the SOLAS 90 curve at the draught d = ds − 0.6 (ds − lightship draught).
# custom:
#   id: eu-2003-25/annex-ii-3.4
#   clause: Annex II 3.4
#   citation: Directive 2003/25/EC, Annex II, on paragraph 3.4 of the Appendix
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The curve holds for every test that stands in for paragraph 1.1, in every edition, and at every trim.
#   - >-
#     The SOLAS 90 curve is found at the trim of the deepest condition. A ship built from 2009 need not have one,
#     and keeps the GM at d for lighter draughts.
package eu_2003_25.adjusted_curve

import data.eu_2003_25.options
import data.eu_2003_25.proof
import data.lib.answer
import data.lib.convention
import data.lib.finding
import data.lib.quantity
import data.solas90.heel
import data.solas90.residual

deepest := input.particulars.draught

anchor_draught := deepest - (0.6 * (deepest - input.submission.dimensions.lightship_draught))

permitted(found) if {
	found in heel.findings
	answer.accepted("solas90", "8.6.2", found)
}

# METADATA
# description: What keeps the trial KG from lying on the SOLAS 90 curve. The engine searches for that curve with it.
short_of_solas90 := [found.subject |
	some found in residual.criteria
	found.status in {"fail", "undecided"}
	object.filter(found.subject, ["flooded", "cut"]) != {}
	not permitted(found)
] if {
	residual.criteria
}

required(facts, draught) := facts.anchor_gm + (share * (facts.loading.gm - facts.anchor_gm)) if {
	share := max([0, (draught - facts.plan.anchor_draught) / (facts.loading.draught - facts.plan.anchor_draught)])
}

judge(facts, condition) := finding.undecided("it is deeper than the draught of the model test") if {
	not meets(facts.loading.draught, condition.draught)
} else := finding.not_applicable("at this draught the curve of SOLAS 90 holds") if {
	meets(facts.plan.anchor_draught, condition.draught)
	not convention.new_chapter
} else := finding.undecided($"no KG meets SOLAS 90 at a draught of {fixed(facts.plan.anchor_draught, 3)} m") if {
	not is_number(object.get(facts, "anchor_gm", null))
} else := require.at_least({}, quantity.gm, condition.gm, required(facts, condition.draught))

of(test) := finding.complete(judged, count(input.conditions)) if {
	judged := [object.union(judge(test.facts, c), {"subject": {"condition": c.id}, "quantity": quantity.gm}) |
		some c in input.conditions
	]
}

exempt := reason if {
	reason := options.annex_i_exemption
} else := "no model test stands in for paragraph 1.1" if {
	not proof.stands_in
}

findings := of(proof.test)

workings(_) := [
	finding.step("GM of the model", "at the subdivision draught", proof.test.facts.loading.gm, "m"),
	finding.step("d", "ds − 0.6 (ds − lightship draught)", anchor_draught, "m"),
	finding.step("GM at d", "the least that meets SOLAS 90 regulation 8", proof.test.facts.anchor_gm, "m"),
]

dormant := options.section_a_dormant
