# METADATA
# title: Extent of damage
# description: >-
#   The damage is 3 m plus 3 % of the length long, at most 11 m; it reaches a fifth of the breadth in from the
#   side at the subdivision waterline; and it has no limit upwards. Any smaller damage that is worse must be used
#   instead.
# custom:
#   id: solas90/8.4
#   citation: SOLAS II-1/8.4
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     A boundary exactly a fifth of the breadth from the side is not inboard of that line, and is breached.
#   - >-
#     Of two bulkheads closer than the damage length, either may be the one that fails.
#   - >-
#     Lesser damages include those that leave the bottom, or everything under the deck, intact.
package solas90.extent

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas90.permeability
import data.solas90.scope

length := min([3 + (0.03 * input.particulars.waterline_length), 11])

penetration := input.particulars.breadth / 5

exempt := scope.not_passenger

findings := [
	require.at_least({}, quantity.new("damage_length", "damage length", "m"), input.damage.plan.length, length),
	require.at_least({}, quantity.new("penetration", "penetration", "m"), input.damage.plan.penetration, penetration),
	require.at_least({}, quantity.new("cases", "damage cases examined", ""), input.damage.count, 1),
]

steps := [
	finding.step("damage length", $"min(3 + 0.03 × {fixed(input.particulars.waterline_length, 2)}, 11)", length, "m"),
	finding.at(
		finding.step("penetration", $"{fixed(input.particulars.breadth, 2)} / 5", penetration, "m"),
		"dimensions.breadth",
	),
]

# METADATA
# description: The figures of one damage case, from its inputs to its curve.
case_steps(subject, residual) := array.flatten([
	cases.condition_steps(subject.condition),
	steps,
	cases.flooding_steps(subject, permeability.by_use),
	[finding.step("compartments flooded", "between main bulkheads, under the deck", cases.of(subject).compartments, "")],
	cases.curve_steps(residual),
])

workings(_) := steps
