# METADATA
# title: Power-operated sliding doors
# description: >-
#   A door is normally at most 1.2 m wide; a wider one lies inboard of a fifth of the breadth. It closes by hand
#   within 90 s, and under power in 20 to 40 s. Its alarm sounds for 5 to 10 s before it moves.
# custom:
#   id: solas90/15.7
#   citation: SOLAS II-1/15.7, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/13.7@2009.
#   - >-
#     A door that stays closed at sea, in a ship built before 1 February 1992, is left out (paragraph 6.5).
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.door_design

import data.solas2009.door_design as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
