# METADATA
# title: Bulkheads beyond the reach of damage
# description: >-
#   A bulkhead counts as intact if all of it lies more than a fifth of the breadth inboard of the shell, measured
#   at the subdivision waterline.
# custom:
#   id: eu-2003-25/2.1
#   citation: Directive 2003/25/EC, Annex I, paragraph 2.1
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/2.1.
package eu_2003_25.intact_barriers

import data.eu_2003_25.options
import data.stockholm.intact_barriers as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings
