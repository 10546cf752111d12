# METADATA
# title: Certificate entries for a model test
# description: >-
#   The certificates must refer to the acceptance of the model test, and state the significant wave height used
#   in it.
# custom:
#   id: eu-2003-25/1.5
#   citation: Directive 2003/25/EC, Annex I, paragraph 1.5
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/1.5.
package eu_2003_25.test_entry

import data.eu_2003_25.options
import data.eu_2003_25.proof
import data.stockholm.test_entry as agreement

exempt := reason if {
	reason := options.annex_i_exemption
} else := agreement.unused if {
	not proof.stands_in
}

findings := agreement.of(proof.test)

dormant := options.section_a_dormant
