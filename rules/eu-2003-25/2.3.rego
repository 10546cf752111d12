# METADATA
# title: Height and tightness of barriers
# description: >-
#   A bulkhead that confines the water must be tight enough for the drainage and strong enough for the head. It
#   must be eight times as high as the water, at least 2.2 m, and reach the underside of any lowered hanging deck.
# custom:
#   id: eu-2003-25/2.3
#   citation: Directive 2003/25/EC, Annex I, paragraph 2.3
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/2.3.
#   - >-
#     Where a model test stands in for paragraph 1.1, a range that water over a barrier cuts too short is
#     undecided here.
package eu_2003_25.barrier_height

import data.eu_2003_25.options
import data.eu_2003_25.proof
import data.lib.finding
import data.solas90.range
import data.stockholm.barrier_height as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

overtopped := [finding.doubted(found, "fail", "a model test does not waive the range over a barrier (Annex II, 2.3)") |
	proof.stands_in
	some case in input.cases
	case.water_on_deck.residual.end == "barrier"
	found := range.judge(case, case.water_on_deck.residual)
	found.status == "fail"
]

findings := array.concat(agreement.findings, overtopped)

workings(subject) := agreement.workings(subject)
