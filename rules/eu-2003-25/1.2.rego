# METADATA
# title: High-efficiency drainage
# description: >-
#   The Administration may allow a lower water surface where a high-efficiency drainage system is fitted.
# custom:
#   id: eu-2003-25/1.2
#   citation: Directive 2003/25/EC, Annex I, paragraph 1.2
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/1.2.
package eu_2003_25.drainage

import data.eu_2003_25.options
import data.stockholm.drainage as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings
