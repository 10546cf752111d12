# METADATA
# title: Doors in the machinery spaces
# description: >-
#   In the propulsion machinery spaces of a passenger ship, each main bulkhead may have one door besides those to
#   shaft tunnels.
# custom:
#   id: solas90/15.5
#   citation: SOLAS II-1/15.5, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/13.4.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.machinery_doors

import data.solas2009.machinery_doors as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
