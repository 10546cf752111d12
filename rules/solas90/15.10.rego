# METADATA
# title: Doors between cargo tween decks
# description: >-
#   Where the Administration finds them essential, hinged, rolling or sliding doors may divide the cargo tween
#   decks of a passenger ship. They are not remotely controlled, stay closed at sea, and lie at least a fifth of
#   the breadth from the shell.
# custom:
#   id: solas90/15.10
#   citation: SOLAS II-1/15.10, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/13.9@2009.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.tween_deck_doors

import data.solas2009.tween_deck_doors as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
