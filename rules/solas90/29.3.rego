# METADATA
# title: Main steering gear
# description: >-
#   The main gear must be strong enough to steer at the top service speed. At that speed and the deepest draught
#   it puts the rudder over from 35° to 35°, and from 35° to 30° on the other side within 28 s. It is
#   power-operated if the stock is over 120 mm.
# custom:
#   id: solas90/29.3
#   citation: SOLAS II-1/29.3, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/29.3.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
#   - >-
#     The figures were read in the text of 2015. That they stood from 1984 is not confirmed.
package solas90.main_steering

import data.solas2009.main_steering as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
