# METADATA
# title: Compartment standard
# description: >-
#   The ship must survive the flooding of any one main compartment; of any two adjacent ones if its factor of
#   subdivision is 0.50 or less; and of any three if it is 0.33 or less. Regulations 8-2 and 8-3 raise this to two
#   for 400 persons or more.
# custom:
#   id: solas90/8.1
#   citation: SOLAS II-1/8.1
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     A ferry built from 2009 has no factor of subdivision. Where a regional rule calls for these damages, one and
#     two compartments are both examined. If it carries under 400 persons, a failure of two compartments alone is
#     undecided.
#   - >-
#     A listed bulkhead that a space crosses within reach of the damage does not stop it. One that only a tunnel
#     or a duct keel passes, further in, does.
#   - >-
#     A bulkhead that is stepped within reach does not hold, and the damage takes in the whole step (8.1.2).
#   - >-
#     Where the factor calls for two or three adjacent compartments, the damage also takes in those of their
#     bulkheads that regulation 7.7 does not count.
#   - >-
#     The partial bulkheads beside a hold may or may not make compartments of its wings, and a step that rests on
#     7.5.2 or 7.5.3 may or may not hold. A failure by one of these readings alone is undecided.
package solas90.standard

import data.lib.convention
import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas90.factor
import data.solas90.large_ro_ro
import data.solas90.large_ship
import data.solas90.scope

exempt := scope.not_passenger

by_factor := 3 if {
	meets(0.33, factor.value)
} else := 2 if {
	meets(0.5, factor.value)
} else := 1 if {
	factor.value
}

demands contains 1

demands contains by_factor if not convention.new_chapter

demands contains 2 if large_ro_ro.binding

demands contains 2 if large_ship.binding

required := max(demands)

# The adjacent main compartments that must flood whole. Regulations 8-2 and 8-3 only move the standard damage.
whole := by_factor if {
	not convention.new_chapter
	by_factor
} else := 1

examined := max([required, 2]) if {
	some _ in further
} else := required

further contains "not yet due" if large_ro_ro.deferral

further contains "no factor" if convention.new_chapter

# METADATA
# description: Keeps the findings on damages beyond the required standard from deciding the verdict.
weighed(judged) := judged if {
	count(beyond) + count(disputed) == 0
} else := finding.complete([weight(found) | some found in judged], count(judged))

# METADATA
# description: The same for findings that must number one for each case.
for_all(judged) := weighed(finding.complete(judged, input.damage.count))

beyond contains case.subject if {
	some case in input.cases
	case.standard > required
}

disputed contains case.subject if {
	some case in input.cases
	case.milder.standard > required
	case.standard <= required
}

weight(found) := finding.doubted(found, "fail", not_called_for) if {
	found.subject in disputed
} else := found if {
	not found.subject in beyond
} else := object.union(found, {"dormant": large_ro_ro.deferral}) if {
	large_ro_ro.deferral
} else := finding.doubted(found, "fail", open_question)

not_called_for := concat(" ", [
	"by one reading of the partial or stepped bulkheads this damage is within the ship's standard;",
	$"by the other it floods more than {required} of its compartments, and need not be survived;",
	"the Administration must say which holds",
])

# METADATA
# description: >-
#   Of the findings on a case as one compartment and as two, the first; but undecided if that alone fails.
either(as_one, as_two) := finding.doubted(as_one, "fail", note) if {
	as_two.status != "fail"
	bound := {true: "at_most", false: "at_least"}["at_most" in object.keys(as_two)]
	note := concat(" ", [
		"that is as one compartment; if the partial bulkheads make two,",
		$"{figure(as_two.actual, as_two.quantity)} meets their limit of {figure(as_two[bound], as_two.quantity)};",
		"the Administration must say which holds",
	])
} else := as_one

figure(value, named) := $"{fixed(value, 2)}°" if {
	named.unit == "deg"
} else := $"{fixed(value, 4)} {named.unit}"

open_question := concat(" ", [
	$"the ship carries under {large_ro_ro.persons} persons and has no factor of subdivision,",
	"so the Administration must say whether two compartments are required",
])

findings := [finding.of(finding.missing(ship.complement_field, unknown_factor), quantity.compartments)] if {
	not convention.new_chapter
	not by_factor
} else := [require.at_least({}, quantity.compartments, input.damage.plan.compartments, required)]

unknown_factor := "the compartment standard turns on the factor of subdivision, which needs the number of passengers"

workings(_) := array.concat(
	[finding.step("factor of subdivision", "regulation 6", factor.value, "") | factor.value],
	[finding.step("standard required", "the highest of regulations 8.1, 8-2 and 8-3", required, "")],
)
