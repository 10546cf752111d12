# METADATA
# title: Collision bulkhead
# description: >-
#   A cargo ship needs a collision bulkhead that is watertight up to the freeboard deck. It lies at least 0.05 L
#   or 10 m, whichever is less, abaft the reference point, and at most 0.08 L unless the Administration permits
#   otherwise.
# custom:
#   id: solas90/11.2
#   citation: SOLAS II-1/11.2, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The bulkhead deck stands for the freeboard deck.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.cargo_collision_bulkhead

import data.lib.sections
import data.solas2009.collision_bulkhead as shared
import data.solas2009.reference_point
import data.solas90.earlier

limits := object.union(shared.limits, {"most": 0.08 * reference_point.length})

exempt := sections.cargo_only

findings := earlier.allowed_for(shared.of(limits))

workings(subject) := shared.workings(subject)
