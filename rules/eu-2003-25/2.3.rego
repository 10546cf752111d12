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
package eu_2003_25.barrier_height

import data.eu_2003_25.options
import data.stockholm.barrier_height as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings

workings(subject) := agreement.workings(subject)
