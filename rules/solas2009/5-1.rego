# METADATA
# title: Limiting GM
# description: >-
#   The least GM at the three draughts is the GM with which the index was computed, and it runs straight between
#   them. Every service condition must have that GM.
# custom:
#   id: solas2009/5-1
#   citation: SOLAS II-1/5-1.4
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The 2009 edition takes the curve of the nearest calculated trim. Later editions take the highest of all the
#     curves.
#   - >-
#     The curve holds only if the index is attained.
package solas2009.limit_curve

import data.lib.finding
import data.lib.indices
import data.lib.quantity
import data.solas2009.calculation
import data.solas2009.index
import data.solas2009.scope
import data.solas2009.trims

calculations(method) := indices.results[method].calculations

gm_between(a, b, draught) := a.gm + (((b.gm - a.gm) * (draught - a.draught)) / (b.draught - a.draught))

# The partials run from the deepest draught to the lightest; the curve is level beyond them.
gm_at([ds, dp, dl], draught) := ds.gm if {
	draught >= ds.draught
} else := gm_between(dp, ds, draught) if {
	draught >= dp.draught
} else := gm_between(dl, dp, draught) if {
	draught > dl.draught
} else := dl.gm

least(method, condition) := gm_at(nearest.partials, condition.draught) if {
	method == "solas2009"
	nearest := min([[abs(trims.calculated(c.trim, condition.draught) - condition.trim), c] |
		some c in calculations(method)
	])[1]
} else := max([gm_at(c.partials, condition.draught) | some c in calculations(method)])

measured(method, c) := require.at_least({"condition": c.id}, quantity.gm, c.gm, least(method, c))

# R is null where it cannot be found.
judge(method, r, condition) := measured(method, condition) if {
	is_number(r)
	finding.all_pass(index.measured(method, r))
} else := finding.doubted(measured(method, condition), "pass", not_attained)

not_attained := "the curve does not hold while the index is not attained"

# METADATA
# description: One finding for each service condition, by the curve of one method with its required index.
of(method, r) := finding.complete([judge(method, r, condition) | some condition in service], count(service))

# The three conditions that define the curve are not judged against it.
service := [condition | some condition in input.conditions; not defines(condition, {"ds", "dp", "dl"})]

defines(condition, ids) if {
	condition.id in ids
	not condition.trial
}

exempt := reason if {
	reason := scope.no_damage_rules
} else := "the index has not been computed: see 6.1" if {
	not indices.results[calculation.own_method]
} else := "the only conditions are the three that define the curve" if {
	service == []
}

unconfirmed if calculation.unconfirmed(calculation.own_method)

findings := of(calculation.own_method, index.required_or_null(calculation.own_method))

workings(_) := indices.steps(calculation.own_method)
