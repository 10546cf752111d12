# METADATA
# title: Cases of the attained index
# description: >-
#   A is 0.4 of the index at the deepest and at the partial draught, and 0.2 of that at the lightest. Each sums
#   p·s over single and adjacent compartments, to a depth of half the breadth. A lesser extent that is worse
#   governs.
# custom:
#   id: solas2009/7
#   citation: SOLAS II-1/7.1 and 7.4 to 7.6
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     Both sides are computed, and their mean taken.
#   - >-
#     Every term of a group takes the same b. Its plane turns no further than the shell does, or than it would in
#     one of the zones, so a step at a zone's limit earns nothing.
#   - >-
#     The lesser extents are all the breaches that start in the group's first zone and end in its last: shorter
#     ones, those that leave the bottom intact, and those that end on an inclined wall.
#   - >-
#     Each tank in a damage may be full or flooded. Up to five are tried in every combination; for more, the worst
#     is searched for.
package solas2009.extent

import data.lib.finding
import data.lib.indices
import data.solas2009.calculation
import data.solas2009.scope

exempt := scope.no_damage_rules

findings := finding.or_else(
	indices.coverage(calculation.own_method),
	finding.not_applicable("the index has not been computed: see 6.1"),
)
