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
#     Every term of a group takes the same b. A space that lies against the shell floods in any damage from its
#     side.
#   - >-
#     With up to three tanks in a damage, each is tried both full and flooded. With more, they are tried all
#     flooded, all full, and by side: the struck side's, those with the centre tanks, and the others.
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
