# METADATA
# title: Machinery bulkheads
# description: >-
#   Bulkheads that are watertight up to the freeboard deck must divide the machinery space of a cargo ship from
#   cargo and passenger spaces forward and aft.
# custom:
#   id: solas90/11.8
#   citation: SOLAS II-1/11.8, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.cargo_machinery_bulkheads

import data.lib.sections
import data.solas2009.machinery_bulkheads as shared
import data.solas90.earlier

exempt := sections.cargo_only

findings := earlier.allowed_for(shared.findings)
