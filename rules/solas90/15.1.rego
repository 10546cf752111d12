# METADATA
# title: Number of openings in bulkheads
# description: >-
#   The watertight bulkheads of a passenger ship must have as few openings as its design and working allow.
# custom:
#   id: solas90/15.1
#   citation: SOLAS II-1/15.1, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/13.1.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.fewest_openings

import data.solas2009.fewest_openings as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
