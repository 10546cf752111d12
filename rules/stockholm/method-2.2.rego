# METADATA
# title: The model (1996)
# description: >-
#   The model is at least 3 m between perpendiculars, and true to the ship in its motions and its arrangement.
#   The opening is a rectangle of the length of the standard damage without limit of height, and from above a
#   triangle a fifth of the breadth deep.
# custom:
#   id: stockholm/method-2.2
#   clause: Model test 2.2
#   citation: Stockholm Agreement, model test method, paragraph 2.2
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     The method sets no tolerance on the opening. A smaller one fails, and one over 5 % larger is undecided.
package stockholm.tested_model

import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.scope

test := basin.tests.original

shortest := 3

opening_slope := 0

length := quantity.new("model_length", "length of the model", "m")

of(one, least_length, slope) := [
	sections.on(one, "scale", length, require.at_least({}, length, basin.length / scale, least_length)),
	sections.stated(model, "true_to_ship", "the model is true to the ship"),
	sections.holds(model, "opening_slope", model.given.opening_slope == slope, $"the opening's sides slope by {slope}°"),
	opening(model, "opening_width", damage.length / scale),
	opening(model, "opening_depth", damage.penetration / scale),
] if {
	model := sections.part(one, "model")
	scale := one.given.scale
	damage := one.facts.plan.damage
}

oversize := 1.05

opening(model, key, size) := finding.doubted(found, "fail", "water may run out of a larger opening") if {
	found := sections.at_most(model, key, quantity.new(key, replace(key, "_", " "), "m"), oversize * size)
	found.status == "fail"
} else := sections.at_least(model, key, quantity.new(key, replace(key, "_", " "), "m"), size)

exempt := basin.absent("original")

findings := of(test, shortest, opening_slope)

dormant := scope.exempted
