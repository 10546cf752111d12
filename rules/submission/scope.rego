# METADATA
# title: Completeness of the submission
# description: >-
#   Marginline's own checks, which keep missing evidence from becoming a pass. They can hold a verdict open, but
#   never make a ship compliant.
# custom:
#   instrument: submission
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
package submission.scope

import data.lib.answer

edition := "1"

applicability := answer.yes("", "every submission is checked for missing evidence")
