# METADATA
# title: Emergency source of a passenger ship
# description: >-
#   A self-contained emergency source of electrical power must lie above the uppermost continuous deck, be
#   readily reached from the open deck, and not lie forward of the collision bulkhead.
# custom:
#   id: solas90/42.1
#   citation: SOLAS II-1/42.1, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/42.1.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
#   - >-
#     The figures were read in the text of 2015. That they stood from 1984 is not confirmed.
package solas90.emergency_position

import data.solas2009.emergency_position as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
