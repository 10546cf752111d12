# METADATA
# title: Reduction for wave height
# description: >-
#   In a restricted area the water height falls with the significant wave height: in full at 4.0 m or more, none
#   at 1.5 m or less, and linear between.
# custom:
#   id: eu-2003-25/1.3
#   citation: Directive 2003/25/EC, Annex I, paragraph 1.3
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/1.3.
package eu_2003_25.wave_height

import data.eu_2003_25.options
import data.stockholm.wave_height as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.exempt

dormant := options.section_a_dormant

findings := agreement.findings

workings(subject) := agreement.workings(subject)
