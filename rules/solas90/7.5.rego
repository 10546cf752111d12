# METADATA
# title: Steps in bulkheads
# description: >-
#   A main bulkhead may be stepped if its two compartments are within 90 % of the floodable and twice the
#   permissible length (the permissible length, for a factor over 0.9); or with extra subdivision that is as safe;
#   or if the compartment under the step is within the permissible length for a margin line 76 mm under the step.
# custom:
#   id: solas90/7.5
#   citation: SOLAS II-1/7.5
#   from: "1980-05-25"
#   basis: read
package solas90.steps

import data.lib.finding
import data.solas90.factor
import data.solas90.lengths
import data.solas90.recesses
import data.solas90.scope

share := 0.9

high_factor := 0.9

stepped := [bulkhead | some bulkhead in recesses.shaped; bulkhead.counts; not recesses.recessed(bulkhead)]

pair_at(bulkhead) := [pair | some pair in lengths.pairs; pair[0].x[1] == bulkhead.x][0]

under_step(bulkhead) := [c |
	some c in pair_at(bulkhead)
	c.x[0] < bulkhead.step.lower_x
	bulkhead.step.lower_x < c.x[1]
]

id(bulkhead) := $"under the step at {bulkhead.x}"

requests contains object.union(request, {"lowered": {"x": x, "z": bulkhead.step.height}}) if {
	some bulkhead in stepped
	x := lengths.span(under_step(bulkhead))
	request := lengths.request(id(bulkhead), x, lengths.mean_permeability(under_step(bulkhead), "plain"))
}

by_pair(pair) := lengths.judge(pair, lengths.permissible(pair, "plain"), "7.5.1, the permissible length") if {
	factor.value > high_factor
} else := lengths.judge(pair, limit, "7.5.1, the lesser of 90 % of the floodable and twice the permissible length") if {
	limit := min([share * lengths.floodable(pair, "plain"), 2 * lengths.permissible(pair, "plain")])
}

by_lower(bulkhead) := lengths.judge(under_step(bulkhead), limit, "7.5.3, the permissible length under the step") if {
	limit := lengths.mean_factor(under_step(bulkhead)) * lengths.found[id(bulkhead)]
}

by_declaration := finding.declared("step-extra-subdivision", "7.5.2, extra subdivision in way of the step")

judge(bulkhead) := by_pair(pair_at(bulkhead)) if {
	by_pair(pair_at(bulkhead)).status == "pass"
} else := by_lower(bulkhead) if {
	by_lower(bulkhead).status == "pass"
} else := object.union(by_declaration, {"subject": lengths.subject(pair_at(bulkhead))}) if {
	by_declaration.status == "pass"
} else := by_pair(pair_at(bulkhead))

# The steps that do without 7.5.1, which is the paragraph that 8.1.2 names.
relieved := [bulkhead.x |
	some bulkhead in stepped
	by_pair(pair_at(bulkhead)).status == "fail"
	judge(bulkhead).status == "pass"
]

exempt := reason if {
	reason := scope.not_passenger
} else := reason if {
	reason := lengths.no_factor
} else := "no main bulkhead is stepped" if {
	stepped == []
}

findings := finding.complete([judge(bulkhead) | some bulkhead in stepped], count(stepped))

workings(subject) := lengths.steps(subject, "plain")
