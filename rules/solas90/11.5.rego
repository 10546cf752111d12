# METADATA
# title: Extension of the collision bulkhead
# description: >-
#   Under a long forward superstructure the collision bulkhead of a cargo ship must be carried weathertight to
#   the next deck. By paragraph 6, a ramp that forms this extension must be weathertight.
# custom:
#   id: solas90/11.5
#   citation: SOLAS II-1/11.5, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.cargo_bow_extension

import data.lib.sections
import data.solas2009.bow_extension as shared
import data.solas90.earlier

exempt := sections.cargo_only

findings := earlier.allowed_for(shared.findings)
