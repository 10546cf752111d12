# METADATA
# title: Backup power for steering
# description: >-
#   With a stock over 230 mm, a backup supply must take over by itself within 45 s. It lasts 30 minutes in a ship
#   of 10,000 gross tonnage or more, and otherwise 10.
# custom:
#   id: solas90/29.14
#   citation: SOLAS II-1/29.14, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/29.14.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
#   - >-
#     The figures were read in the text of 2015. That they stood from 1984 is not confirmed.
package solas90.steering_power

import data.solas2009.steering_power as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
