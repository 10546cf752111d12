# METADATA
# title: Bore of the bilge main
# description: >-
#   The main needs a bore of 25 + 1.68 √(L (B + D)) mm, which may be rounded to the nearest standard size that
#   the Administration accepts. D grows by l·h/L where enclosed cargo spaces on the bulkhead deck drain inboard.
# custom:
#   id: solas90/21.2.9
#   citation: SOLAS II-1/21.2.9, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/35-1.3.9.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.bilge_main

import data.solas2009.bilge_main as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)

workings(subject) := shared.workings(subject)
