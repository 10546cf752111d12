# METADATA
# title: Widened hulls
# description: >-
#   Where a hull has been widened in part, a fifth of the new breadth is used throughout. Penetrations and piping
#   that were acceptable before need not move.
# custom:
#   id: stockholm/2.2
#   citation: Stockholm Agreement, annex 2, paragraph 2.2
#   from: "1997-04-01"
#   basis: read
package stockholm.widened_hull

import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas90.extent
import data.stockholm.scope

before := ship.given.breadth_before_widening

exempt := "the hull has not been widened" if not before

findings := [finding.at(finding.undecided(message), "ship.breadth_before_widening")] if {
	meets(before, input.particulars.measured_breadth)
	message := concat(" ", [
		$"the hull is {fixed(input.particulars.measured_breadth, 2)} m wide, no more than before it was widened;",
		"submit the hull with its sponsons",
	])
} else := [require.at_least({}, penetration, input.damage.plan.penetration, extent.penetration)]

penetration := quantity.new("penetration", "penetration from the widened side", "m")

dormant := scope.exempted
