# METADATA
# title: Freeboard with freeing ports
# description: >-
#   The ship must keep a residual freeboard of at least 1.0 m in the worst damage, without water on deck.
# custom:
#   id: eu-2003-25/2.5.2
#   citation: Directive 2003/25/EC, Annex I, paragraph 2.5.2
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/2.5.2.
package eu_2003_25.port_freeboard

import data.eu_2003_25.options
import data.stockholm.port_freeboard as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings
