# METADATA
# title: Damaged barriers
# description: >-
#   When a bulkhead on the ro-ro deck is damaged, both its compartments flood to the same level.
# custom:
#   id: eu-2003-25/2.6
#   citation: Directive 2003/25/EC, Annex I, paragraph 2.6
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/2.6.
package eu_2003_25.damaged_barriers

import data.eu_2003_25.options
import data.stockholm.damaged_barriers as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings
