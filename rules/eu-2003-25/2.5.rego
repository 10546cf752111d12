# METADATA
# title: Relief by freeing ports
# description: >-
#   A compartment of the ro-ro deck need hold no water if it has freeing ports, evenly spread along both sides,
#   that meet 2.5.1 to 2.5.4.
# custom:
#   id: eu-2003-25/2.5
#   citation: Directive 2003/25/EC, Annex I, paragraph 2.5
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/2.5.
package eu_2003_25.freeing_ports

import data.eu_2003_25.options
import data.stockholm.freeing_ports as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings

workings(subject) := agreement.workings(subject)
