# METADATA
# title: Trims of the calculation
# description: >-
#   The deepest and partial draughts are taken at level trim, and the lightest at its service trim. Further
#   calculations must bring every service trim within 0.5 % of the length of a calculated one.
# custom:
#   id: solas2009/7.2
#   citation: SOLAS II-1/7.2
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The length is Ls in the 2009 edition and L later, where the wording is not confirmed against the official
#     text.
#   - >-
#     The lightest draught is calculated at its own trim only. Between it and the partial draught each calculated
#     trim runs straight to that one, as the limiting GM does.
package solas2009.trims

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas2009.calculation
import data.solas2009.scope

share := 0.005

length(method) := input.particulars.subdivision_length if {
	method == "solas2009"
} else := input.particulars.length

named := quantity.new("trim_difference", "trim away from the nearest calculated one", "m")

# The search for a limit judges one condition alone, so the index then tells where the others lie.
marking(id) := condition if {
	condition := cases.conditions[id]
} else := [partial |
	some index in input.indices
	some partial in index.calculations[0].partials
	partial.condition == id
][0]

default lightest_trim := 0

lightest_trim := marking("dl").trim

# How far a draught lies from the lightest towards the partial one: 0 at the first, and 1 from the second on.
towards_partial(draught) := max([0, (draught - dl.draught) / (dp.draught - dl.draught)]) if {
	dl := marking("dl")
	dp := marking("dp")
	dl.draught < dp.draught
	draught < dp.draught
} else := 1

# METADATA
# description: The trim that a calculation, named by its trim at the deeper draughts, has at a draught.
calculated(deep, draught) := lightest_trim + (towards_partial(draught) * (deep - lightest_trim))

distance(loading) := min([abs(loading.trim - calculated(deep, loading.draught)) |
	some deep in array.concat([0], calculation.trims)
])

measured(method, subject, loading) := require.at_most(subject, named, distance(loading), share * length(method))

remedy(condition) := "add that trim to subdivision.trims" if {
	towards_partial(condition.draught) == 1
} else := "under dp the calculated trims run to that of dl, so change its trim or add to subdivision.trims"

of(method) := [finding.doubted(measured(method, {"condition": condition.id}, condition), "fail", remedy(condition)) |
	some condition in input.conditions
	condition.id != "dl"
]

exempt := scope.no_damage_rules

findings := finding.or_else(of(calculation.own_method), finding.not_applicable("the only condition is the lightest"))
