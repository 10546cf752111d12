# METADATA
# title: Pipes through the collision bulkhead
# description: >-
#   One pipe may serve the forepeak tank. It needs a remotely controlled valve of ductile material, normally
#   closed and worked from above the bulkhead deck, on either side of the bulkhead but outside cargo spaces. The
#   Administration may allow a second pipe for a divided forepeak.
# custom:
#   id: solas2009/12.6@2024
#   citation: SOLAS II-1/12.6 (MSC.474(102))
#   from: "2024-01-01"
#   editions: ["2024"]
#   basis: unconfirmed
package solas2009.forepeak_pipes_2024

import data.solas2009.forepeak_pipes as shared

findings := shared.of(object.union(shared.terms, {"valves": {"remote-controlled"}, "either_side": true}))
