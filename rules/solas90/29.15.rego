# METADATA
# title: Duplicate power units
# description: >-
#   The main gear needs two or more identical power units in a tanker, chemical tanker or gas carrier of 10,000
#   gross tonnage or more, and in any other ship of 70,000 or more.
# custom:
#   id: solas90/29.15
#   citation: SOLAS II-1/29.15, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/29.15.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
#   - >-
#     The figures were read in the text of 2015. That they stood from 1984 is not confirmed.
package solas90.power_units

import data.solas2009.power_units as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
