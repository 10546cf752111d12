# METADATA
# title: Bilge pumps of passenger ships
# description: >-
#   A passenger ship needs three power pumps on the bilge main, of which one may be driven by the main engine.
#   With a bilge pump numeral of 30 or more it needs one more independent pump.
# custom:
#   id: solas90/21.2.2
#   citation: SOLAS II-1/21.2.2, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/35-1.3.2.
#   - >-
#     The numeral is the criterion of service of regulation 6.3.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.bilge_pumps

import data.solas2009.bilge_pumps as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)

workings(subject) := shared.workings(subject)
