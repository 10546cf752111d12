# METADATA
# title: Position of freeing ports
# description: >-
#   The ports must lie within 0.6 m of the deck, with their lower edge within 2 cm of it.
# custom:
#   id: eu-2003-25/2.5.3
#   citation: Directive 2003/25/EC, Annex I, paragraph 2.5.3
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/2.5.3.
package eu_2003_25.port_position

import data.eu_2003_25.options
import data.stockholm.port_position as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings
