# METADATA
# title: Bilge pumps of cargo ships
# description: >-
#   A cargo ship needs two power pumps on the bilge main, of which one may be driven by the main engine.
# custom:
#   id: solas90/21.3
#   citation: SOLAS II-1/21.3, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/35-1.4.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.cargo_pumps

import data.solas2009.cargo_pumps as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
