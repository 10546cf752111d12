# METADATA
# title: Capacity and suctions of bilge pumps
# description: >-
#   Each power pump must drive water through the required main at 2 m/s or more. Independent pumps in a machinery
#   space need direct suctions from it, up to two, as large as the main; where there are two or more, one lies on
#   each side.
# custom:
#   id: solas90/21.2.6
#   citation: SOLAS II-1/21.2.6, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/35-1.3.6.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.pump_capacity

import data.solas2009.pump_capacity as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)

workings(subject) := shared.workings(subject)
