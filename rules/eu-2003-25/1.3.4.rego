# METADATA
# title: Sea area and source of the wave height
# description: >-
#   A reduction needs a defined area whose significant wave height is exceeded at most 10 % of the time, to the
#   Administration's satisfaction.
# custom:
#   id: eu-2003-25/1.3.4
#   citation: Directive 2003/25/EC, Annex I, paragraph 1.3.4
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/1.3.4.
package eu_2003_25.sea_area

import data.eu_2003_25.options
import data.stockholm.sea_area as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings
