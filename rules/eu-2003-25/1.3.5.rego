# METADATA
# title: Certificate entries
# description: >-
#   The certificates must state the area of operation, and any part of the year, for which the wave height holds.
# custom:
#   id: eu-2003-25/1.3.5
#   citation: Directive 2003/25/EC, Annex I, paragraph 1.3.5
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/1.3.5.
package eu_2003_25.certificate_entries

import data.eu_2003_25.options
import data.stockholm.certificate_entries as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings
