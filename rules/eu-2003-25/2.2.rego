# METADATA
# title: Widened hulls
# description: >-
#   Where a hull has been widened in part, a fifth of the new breadth is used throughout. Penetrations and piping
#   that were acceptable before need not move.
# custom:
#   id: eu-2003-25/2.2
#   citation: Directive 2003/25/EC, Annex I, paragraph 2.2
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/2.2.
package eu_2003_25.widened_hull

import data.eu_2003_25.options
import data.stockholm.widened_hull as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings
