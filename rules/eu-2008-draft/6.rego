# METADATA
# title: Verification against SOLAS 2009
# description: >-
#   The arrangement that meets the water-on-deck criteria would also have to meet regulations 6, 7 and 8 of SOLAS
#   2009.
# custom:
#   id: eu-2008-draft/6
#   citation: Draft Commission Directive of 2008 (not law), Annex I Part B, paragraph 6, and Annex II Part B
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The flow chart's two index calculations are one here, since both are of the arrangement as submitted.
package eu_2008_draft.verification

import data.lib.indices
import data.solas2009.part_b

method := "solas2009"

findings := part_b.of(method)

workings(_) := indices.steps(method)
