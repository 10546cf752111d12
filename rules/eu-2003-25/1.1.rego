# METADATA
# title: Stability with water on deck
# description: >-
#   The residual criteria of SOLAS 90 regulation 8.2.3 must also be met with sea water on the damaged ro-ro deck.
#   Its height is 0.5 m at a residual freeboard of 0.3 m or less, none at 2.0 m or more, and linear between.
# custom:
#   id: eu-2003-25/1.1
#   citation: Directive 2003/25/EC, Annex I, paragraph 1.1
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule stockholm/1.1.
package eu_2003_25.water_on_deck

import data.eu_2003_25.options
import data.eu_2003_25.proof
import data.stockholm.water_on_deck as agreement

exempt := options.annex_i_exemption

dormant := proof.calculation_dormant

findings := agreement.findings

workings(subject) := agreement.workings(subject)
