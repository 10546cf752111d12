# METADATA
# title: Freeboard with freeing ports
# description: >-
#   The ship must keep a residual freeboard of at least 1.0 m in the worst damage, without water on deck.
# custom:
#   id: stockholm/2.5.2
#   citation: Stockholm Agreement, annex 2, paragraph 2.5.2
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     As Annex II of Directive 2003/25/EC adds, the lower edge of every port must also stay 1.0 m over the damaged
#     waterline.
package stockholm.port_freeboard

import data.lib.finding
import data.lib.quantity
import data.stockholm.ports
import data.stockholm.scope

least := 1

freeboard := quantity.new("residual_freeboard", "least residual freeboard", "m")

clearance := quantity.new("freeing_port_clearance", "freeing ports over the damaged waterline", "m")

judge(space, named, facts, key) := require.at_least({"id": space}, named, facts[key], least) if {
	is_number(facts[key])
} else := finding.about(finding.undecided("no damage floods the space, so this is not measured"), space, named) if {
	facts.cases == 0
} else := finding.about(finding.fail("a damage sinks or capsizes the ship"), space, named)

of(space) := [
	judge(space, freeboard, input.damage, "least_residual_freeboard"),
	judge(space, clearance, [facts | some facts in input.damage.deck_spaces; facts.id == space][0], clearance.name),
]

exempt := ports.exempt

findings := finding.complete(
	[found | some space in ports.spaces; some found in of(space)],
	2 * count(ports.spaces),
)

dormant := scope.exempted
