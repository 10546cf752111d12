# METADATA
# title: Flaps on freeing ports
# description: >-
#   The ports must have flaps or closing devices that keep the sea out and let the deck drain.
# custom:
#   id: eu-2003-25/2.5.4
#   citation: Directive 2003/25/EC, Annex I, paragraph 2.5.4
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/2.5.4.
package eu_2003_25.port_flaps

import data.eu_2003_25.options
import data.stockholm.port_flaps as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings
