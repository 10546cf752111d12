# METADATA
# title: Pipes through the collision bulkhead
# description: >-
#   One pipe may serve the forepeak tank of a passenger ship. It needs a screw-down valve worked from above the
#   bulkhead deck, inside the forepeak. The Administration may allow the valve on the after side, outside cargo
#   spaces, and by paragraph 3.3 a second pipe for a divided forepeak.
# custom:
#   id: solas90/15.3.2
#   citation: SOLAS II-1/15.3.2, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.forepeak_pipes

import data.lib.sections
import data.solas2009.forepeak_pipes as shared
import data.solas90.earlier

exempt := sections.passengers_only

findings := earlier.allowed_for(shared.of(object.union(shared.terms, {"ductile": false})))
