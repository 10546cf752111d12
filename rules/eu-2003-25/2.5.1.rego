# METADATA
# title: Area of freeing ports
# description: >-
#   On each side the ports must total at least 0.3 m² for each metre of the compartment's length.
# custom:
#   id: eu-2003-25/2.5.1
#   citation: Directive 2003/25/EC, Annex I, paragraph 2.5.1
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/2.5.1.
package eu_2003_25.port_area

import data.eu_2003_25.options
import data.stockholm.port_area as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings

workings(subject) := agreement.workings(subject)
