# METADATA
# title: Openings
# description: >-
#   Without a list of openings no range can be trusted, since any of them could end it. An empty list is a
#   statement.
# custom:
#   id: submission/openings
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
package submission.openings

import data.lib.finding

exempt := "the openings are listed" if input.submission.openings

findings := [finding.missing("openings", "no range can be trusted without the openings (an empty list states none)")]
