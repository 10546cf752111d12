# METADATA
# title: Emergency services of a passenger ship
# description: >-
#   The source must supply lighting, navigation lights, radio, communication, fire detection and the emergency
#   pumps for 36 hours, and the watertight doors for half an hour. On regular short voyages the Administration
#   may accept less, but not under 12 hours.
# custom:
#   id: solas90/42.2
#   citation: SOLAS II-1/42.2, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/42.2.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
#   - >-
#     The figures were read in the text of 2015. That they stood from 1984 is not confirmed.
package solas90.emergency_periods

import data.solas2009.emergency_periods as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
