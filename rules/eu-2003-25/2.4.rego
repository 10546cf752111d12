# METADATA
# title: Other barrier heights
# description: >-
#   For special arrangements, such as full-width hanging decks and wide side casings, other heights may be
#   accepted on model tests.
# custom:
#   id: eu-2003-25/2.4
#   citation: Directive 2003/25/EC, Annex I, paragraph 2.4
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/2.4.
package eu_2003_25.tested_barriers

import data.eu_2003_25.options
import data.stockholm.tested_barriers as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings
