# METADATA
# title: Connections against their spaces
# description: >-
#   Each end of a duct, pipe or trunk must lie in or on its space, and a boundary must be one that its two spaces
#   share. Otherwise it earns no credit. A main bulkhead is watertight, so no boundary in one may be listed as less.
# custom:
#   id: submission/connections
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A point is on a space within 0.25 m of its real boundary, since drawings give the outside of plating and frames.
#   - >-
#     An opening between two spaces that has no other_end lies in, on or straight over one of them.
package submission.connections

import data.lib.mismatch
import data.submission.bearing

findings contains mismatch.on(way.id, way.field, evidence) if {
	bearing.stability
	some way in input.connections
	space := way.astray
	evidence := $"({way.id}) does not lie in or on {space}, so it earns no credit; correct its place or its spaces"
}

findings contains mismatch.on(way.id, $"{way.field}.between", evidence) if {
	some way in input.connections
	x := way.main_bulkhead
	evidence := $"({way.id}) opens the main bulkhead at x = {fixed(x, 2)}; take that out of bulkheads"
}

exempt := "every connection lies at its spaces" if count(findings) == 0
