# METADATA
# title: A bilge pump after flooding
# description: >-
#   In a passenger ship of 91.5 m or more, or with a numeral of 30 or more, one pump must stay usable in every
#   flooding that the ship has to survive. It is either a submersible emergency pump powered from above the
#   bulkhead deck, or pumps and their power are spread along the ship.
# custom:
#   id: solas90/21.2.4
#   citation: SOLAS II-1/21.2.4, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/35-1.3.4.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.pump_availability

import data.solas2009.pump_availability as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
