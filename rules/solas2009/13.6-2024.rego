# METADATA
# title: Power-operated sliding doors
# description: >-
#   A door is normally at most 1.2 m wide; a wider one lies inboard of a fifth of the breadth. It closes by hand
#   within 90 s, and under power in 20 to 40 s. Its alarm sounds for 5 to 10 s before it moves.
# custom:
#   id: solas2009/13.6@2024
#   citation: SOLAS II-1/13.6 (MSC.474(102))
#   from: "2024-01-01"
#   editions: ["2024"]
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/13.7@2009.
package solas2009.door_design_2024

import data.solas2009.door_design as shared

exempt := shared.exempt

findings := shared.findings
