# METADATA
# title: Verification of submitted figures
# description: >-
#   Guidance on how far two programs' results may differ. It is used for any ship whose submission carries the
#   yard's figures, and agreement alone does not make a ship compliant.
# custom:
#   instrument: circ1461
#   citation: MSC.1/Circ.1461, part 1
#   from: "1900-01-01"
#   basis: read
package circ1461.scope

import data.lib.answer

edition := "2013"

applicability := answer.yes("5", "the submission carries the yard's own figures") if {
	input.submission.submitted
} else := answer.no("5", "the submission carries no figures of the yard's")
