# METADATA
# description: Findings on the attained index and on single damages, for any probabilistic method.
package lib.indices

import data.lib.finding
import data.lib.quantity

results[result.method] := result if {
	some result in input.indices
	result.calculations != []
}

survivals[study.id] := study.cases if some study in input.survivals

attained_index := quantity.new("attained_index", "attained index A", "")

partial_index := quantity.new("partial_index", "partial index", "")

required_index := quantity.new("required_index", "required index R", "")

at_trim(calculation) := {"trim": calculation.trim | calculation.trim != 0}

flagged(method, found) := object.union(found, {"unconfirmed": results[method].unconfirmed, "field": "conditions"})

attained(method, required) := [flagged(method, found) |
	some calculation in results[method].calculations
	found := require.at_least(at_trim(calculation), attained_index, calculation.attained, required)
]

partials(method, least) := [flagged(method, require.at_least(subject, partial_index, partial.attained, least)) |
	some calculation in results[method].calculations
	some partial in calculation.partials
	subject := object.union(at_trim(calculation), {"condition": partial.condition})
]

# The cases must account for all the probability, but for rounding.
coverage(method) := [require.at_least(at_trim(calculation), named, calculation.probability_covered, 0.999999) |
	named := quantity.new("probability_covered", "probability covered", "")
	some calculation in results[method].calculations
]

not_computed(absent) := finding.of(
	finding.missing("conditions", $"the index cannot be computed without the conditions {concat(", ", absent)}"),
	attained_index,
)

# METADATA
# description: One finding for each damage of a study. Undefined if the study was not computed.
survived(id, name, least, unconfirmed) := finding.or_else(finding.complete(judged, count(listed)), none) if {
	listed := survivals[id]
	named := quantity.new(name, "s", "")
	none := finding.of(finding.undecided("no space lies within the damage, so nothing was examined"), named)
	judged := [weighed(case, object.union(found, {"note": note(case), "unconfirmed": unconfirmed})) |
		some case in listed
		found := require.at_least(case.subject, named, case.s, least)
	]
}

weighed(case, found) := finding.doubted(found, "fail", $"{found.note}; {two_readings}") if {
	case.disputed
} else := found

two_readings := concat(" ", [
	"the damage lies between bulkheads unless the partial ones beside the hold count, and then need not be survived;",
	"the Administration must say which holds",
])

note(case) := "" if {
	case.limited_by == ""
} else := $"limited by {case.limited_by}"

steps(method) := [step |
	some calculation in results[method].calculations
	some p in calculation.partials
	formula := $"Σ p·r·v·s at a draught of {fixed(p.draught, 3)} m and a GM of {fixed(p.gm, 3)} m; weight {p.weight}"
	step := finding.step($"index at {p.condition}, trim {fixed(p.trim, 2)} m", formula, p.attained, "")
]
