# METADATA
# title: Damages to be tested (1996)
# description: >-
#   The test covers the damage with the least area under regulation 8.2.3.2. If that lies more than 10 % of the
#   length from midships, it also covers the midship damage with the least residual freeboard (paragraph 3.5).
#   The model copies the ship inside and out.
# custom:
#   id: stockholm/method-2.1
#   clause: Model test 2.1
#   citation: Stockholm Agreement, model test method, paragraph 2.1
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     Damages are ranked at the subdivision draught with the KG of the model, among those that reach the ro-ro
#     deck, lesser extents included.
#   - >-
#     The midship damage lies within 10 % of the length from midships or, if none does, nearest to that. The ship
#     trims freely in it.
#   - >-
#     A lighter condition in which a damage leaves less area is referred to the Administration.
#   - >-
#     The model must have floated within 5 mm of the deepest draught and its trim. A lighter one fails.
#   - >-
#     Where the Administration has yet to say whether two compartments are required, the damages are those of two.
package stockholm.tested_damages

import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.scope
import data.submission.conditions

test := basin.tests.original

choice := {"midship_reach": 0.1, "whole_area": false, "midship_by_freeboard": true}

described(damage) := $"the {damage.role} damage floods {concat(", ", damage.flooded)} from {damage.side}"

judge(damage) := finding.pass($"{described(damage)}; it was tested as {damage.tested}") if {
	damage.tested
} else := finding.fail($"{described(damage)}; it was not tested")

placed(one, damage) := sections.on(one, "damages", quantity.matter($"{damage.role}_damage"), judge(damage))

lighter(one) := [sections.on(one, "kg", quantity.matter("loading"), finding.undecided(message)) |
	one.facts.worse_conditions != []
	worse := concat(", ", one.facts.worse_conditions)
	message := $"a damage leaves less area in {worse}; the Administration must say whether that needs a test too"
]

# METADATA
# description: A test proves the loading that it was run at. Nothing is reported where that is the deepest one.
loaded(one) := [sections.at_least(one, "draught", quantity.draught, deepest.draught)] if {
	deepest := one.facts.loading
	not meets(one.given.draught + conditions.slack, deepest.draught)
} else := [sections.on(one, "draught", quantity.draught, finding.undecided(message))] if {
	deepest := one.facts.loading
	tested_trim := object.get(one.given, "trim", 0)
	not meets(conditions.slack, max([one.given.draught - deepest.draught, abs(tested_trim - deepest.trim)]))
	message := concat(" ", [
		$"the ship floats at {fixed(deepest.draught, 3)} m with a trim of {fixed(deepest.trim, 3)} m, and the model did not;",
		"the Administration must say whether the test still holds",
	])
} else := [] if {
	is_number(one.given.draught + one.facts.loading.trim)
}

of(one) := array.flatten([
	loaded(one),
	finding.or_else(
		[placed(one, damage) | some damage in one.facts.damages],
		finding.undecided("no damage reaches a ro-ro space on the bulkhead deck"),
	),
	lighter(one),
])

exempt := basin.absent("original")

findings := of(test)

dormant := scope.exempted
