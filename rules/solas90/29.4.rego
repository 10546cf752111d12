# METADATA
# title: Auxiliary steering gear
# description: >-
#   The auxiliary gear puts the rudder over from 15° to 15° within 60 s, at the deepest draught and at half the
#   top service speed or 7 knots, whichever is more. It is power-operated if the stock is over 230 mm.
# custom:
#   id: solas90/29.4
#   citation: SOLAS II-1/29.4, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/29.4.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
#   - >-
#     The figures were read in the text of 2015. That they stood from 1984 is not confirmed.
package solas90.auxiliary_steering

import data.solas2009.auxiliary_steering as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
