# METADATA
# title: Collision bulkhead
# description: >-
#   A passenger ship needs a collision bulkhead that is watertight up to the bulkhead deck, between 0.05 L and
#   0.05 L + 3 m abaft the reference point.
# custom:
#   id: solas90/10.1
#   citation: SOLAS II-1/10.1, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     L and the forward perpendicular are those of the deepest subdivision load line, as measured on the hull.
#   - >-
#     Steps and recesses must stay within the same limits.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.collision_bulkhead

import data.lib.sections
import data.solas2009.bulkhead_steps
import data.solas2009.collision_bulkhead as shared
import data.solas2009.reference_point
import data.solas90.earlier

least := 0.05 * reference_point.length

limits := {"least": least, "most": least + 3, "may_permit": false}

exempt := sections.passengers_only

findings := earlier.allowed_for(array.concat(shared.of(limits), bulkhead_steps.of(limits)))

workings(subject) := shared.workings(subject)
