# METADATA
# title: Extension of the collision bulkhead
# description: >-
#   Under a long forward superstructure the collision bulkhead must be carried weathertight to the next deck,
#   where a failing bow door cannot harm it. A ramp that forms this extension must be weathertight.
# custom:
#   id: solas2009/12.6@2009
#   citation: SOLAS II-1/12.6 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009"]
#   basis: read
#   interpretations:
#   - >-
#     The declaration covers the ramp of the next paragraph, and may show that the ship has no long forward
#     superstructure.
package solas2009.bow_extension

import data.lib.sections

findings := [sections.declared("collision-bulkhead-extension", "any extension of the collision bulkhead")]
