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
package stockholm.tested_damages

import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.scope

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

of(one) := array.concat(
	finding.or_else(
		[placed(one, damage) | some damage in one.facts.damages],
		finding.undecided("no damage reaches a ro-ro space on the bulkhead deck"),
	),
	lighter(one),
)

exempt := basin.absent("original")

findings := of(test)

dormant := scope.exempted
