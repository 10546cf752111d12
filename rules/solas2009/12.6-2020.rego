# METADATA
# title: Pipes through the collision bulkhead
# description: >-
#   One pipe may serve the forepeak tank. It needs a screw-down valve of steel, bronze or other ductile material,
#   worked from above the bulkhead deck, inside the forepeak. The Administration may allow the valve on the after
#   side, outside cargo spaces, and a second pipe for a divided forepeak. A cargo ship may have a butterfly
#   valve.
# custom:
#   id: solas2009/12.6@2020
#   citation: SOLAS II-1/12.6 (MSC.421(98))
#   from: "2020-01-01"
#   editions: ["2020"]
#   basis: unconfirmed
package solas2009.forepeak_pipes_2020

import data.lib.ship
import data.solas2009.forepeak_pipes as shared

valves := shared.terms.valves | {"butterfly" | not ship.passenger}

findings := shared.of(object.union(shared.terms, {"valves": valves}))
