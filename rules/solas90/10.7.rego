# METADATA
# title: Machinery and after peak bulkheads
# description: >-
#   Bulkheads that are watertight up to the bulkhead deck must divide the machinery space from cargo and
#   accommodation spaces forward and aft. A passenger ship also needs an after peak bulkhead, which may be
#   stepped if that costs no safety.
# custom:
#   id: solas90/10.7
#   citation: SOLAS II-1/10.7, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/12.9@2009.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.machinery_bulkheads

import data.lib.sections
import data.solas2009.machinery_bulkheads as shared
import data.solas90.earlier

exempt := sections.passengers_only

findings := earlier.allowed_for(shared.findings)
