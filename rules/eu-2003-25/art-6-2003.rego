# METADATA
# title: Requirements
# description: >-
#   The ship must meet Annex I on top of SOLAS 90 regulation 8. Where the significant wave height is at most 1.5
#   m, regulation 8 alone is enough.
# custom:
#   id: eu-2003-25/art-6@2003
#   clause: Art. 6
#   citation: Directive 2003/25/EC, article 6
#   from: "2003-05-17"
#   until: "2024-12-04"
#   basis: read
package eu_2003_25.requirements

import data.eu_2003_25.options
import data.lib.finding

findings := [finding.not_applicable(options.annex_i_exemption)] if {
	options.sheltered
} else := [finding.not_applicable("it has no figure of its own: see SOLAS 90 regulation 8 and Annex I")]
