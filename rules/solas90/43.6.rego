# METADATA
# title: Emergency source of a cargo ship when inclined
# description: >-
#   The source must give its full power at a list of 22.5° and a trim of 10°.
# custom:
#   id: solas90/43.6
#   citation: SOLAS II-1/43.6, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/43.6.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
#   - >-
#     The figures were read in the text of 2015. That they stood from 1984 is not confirmed.
package solas90.cargo_emergency_inclination

import data.solas2009.cargo_emergency_inclination as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
