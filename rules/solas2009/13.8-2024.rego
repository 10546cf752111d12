# METADATA
# title: Doors between cargo tween decks
# description: >-
#   Where the Administration finds them essential, hinged, rolling or sliding doors may divide the cargo tween
#   decks of a passenger ship. They are not remotely controlled, stay closed at sea, and lie at least a fifth of
#   the breadth from the shell.
# custom:
#   id: solas2009/13.8@2024
#   citation: SOLAS II-1/13.8 (MSC.474(102))
#   from: "2024-01-01"
#   editions: ["2024"]
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/13.9@2009.
package solas2009.tween_deck_doors_2024

import data.solas2009.tween_deck_doors as shared

exempt := shared.exempt

findings := shared.findings
