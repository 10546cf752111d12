# METADATA
# title: Extension of the collision bulkhead
# description: >-
#   Under a long forward superstructure the collision bulkhead must be carried weathertight to the next deck,
#   where a failing bow door cannot harm it. A ramp that forms this extension must be weathertight.
# custom:
#   id: solas90/10.3
#   citation: SOLAS II-1/10.3, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/12.6@2009.
#   - >-
#     The declaration covers paragraphs 4 and 5 too.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.bow_extension

import data.lib.sections
import data.solas2009.bow_extension as shared
import data.solas90.earlier

exempt := sections.passengers_only

findings := earlier.allowed_for(shared.findings)
