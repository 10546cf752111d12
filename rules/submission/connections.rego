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
#   - >-
#     Cross-flooding devices may be no wider than the greatest face of a space that they join, or than the section
#     of a space between two of them.
package submission.connections

import data.lib.mismatch
import data.submission.bearing

# By list, the field that places a connection, and what to correct.
placed_by := {
	"openings": ["joins", "at, other_end or joins"],
	"cross_flooding": ["ends", "its ends, in the order of between"],
	"pipes": ["serves", "its route, which starts in the first space that it serves"],
	"boundaries": ["between", "the spaces, which must share a wall or deck"],
}

findings contains mismatch.on(way.id, $"{way.field}.{field}", evidence) if {
	bearing.stability
	some way in input.connections
	not way.choked
	space := way.astray
	[field, remedy] := placed_by[split(way.field, "[")[0]]
	evidence := $"({way.id}) does not lie in or on {space}, so it earns no credit; correct {remedy}"
}

findings contains mismatch.on(way.id, $"{way.field}.sections", evidence) if {
	bearing.stability
	some way in input.connections
	way.choked
	evidence := $"({way.id}) are wider than {way.astray} can pass, so they earn no credit; correct one of the two"
}

findings contains mismatch.on(way.id, $"{way.field}.between", evidence) if {
	some way in input.connections
	x := way.main_bulkhead
	evidence := $"({way.id}) opens the main bulkhead at x = {fixed(x, 2)}; take that out of bulkheads"
}

exempt := "every connection lies at its spaces" if count(findings) == 0
