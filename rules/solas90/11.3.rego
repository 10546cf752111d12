# METADATA
# title: Reference point for the collision bulkhead
# description: >-
#   Where the hull under water reaches ahead of the forward perpendicular, as a bulb does, distances are measured
#   from a point further forward: by half that reach, 0.015 L or 3 m, whichever is least.
# custom:
#   id: solas90/11.3
#   citation: SOLAS II-1/11.3, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/12.2@2009.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.cargo_reference_point

import data.lib.sections
import data.solas2009.reference_point as shared
import data.solas90.earlier

exempt := sections.cargo_only

findings := earlier.allowed_for(shared.findings)

workings(subject) := shared.workings(subject)
