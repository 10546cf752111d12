# METADATA
# description: >-
#   Floodable and permissible lengths of stretches of the ship. A stretch is a list of neighbouring compartments. A
#   curve is "plain", or "raised" in way of the long holds by Italy's equivalence.
package solas90.lengths

import data.italy_circ446.holds
import data.lib.finding
import data.lib.quantity
import data.solas90.average_permeability
import data.solas90.factor

compartments := input.subdivision.compartments

singles := [[compartment] | some compartment in compartments]

pairs := [[compartment, compartments[i + 1]] | some i, compartment in compartments; compartments[i + 1]]

span(stretch) := [stretch[0].x[0], stretch[count(stretch) - 1].x[1]]

length(stretch) := span(stretch)[1] - span(stretch)[0]

name(stretch) := concat("+", [$"{compartment.ordinal}" | some compartment in stretch])

subject(stretch) := {"id": concat(" ", ["compartment", name(stretch)])}

key(stretch, curve) := concat(" ", [curve, name(stretch)])

# A compartment that reaches into two portions takes the higher permeability.
permeability(compartment, curve) := holds.specific_permeability[compartment.ordinal] if {
	curve == "raised"
	holds.specific_permeability[compartment.ordinal]
} else := max([average_permeability.values[portion.name] |
	some portion in input.subdivision.portions
	not meets(portion.x[0], compartment.x[1])
	not meets(compartment.x[0], portion.x[1])
])

# 7.2.2: a pair in two portions takes the mean of their permeabilities.
mean_permeability(stretch, curve) := sum(values) / count(stretch) if {
	stretch != []
	values := finding.complete([permeability(c, curve) | some c in stretch], count(stretch))
}

# The factor holds abaft the forepeak; the forepeak itself has to be within floodable length.
factor_of(compartment) := 1 if {
	compartment.ordinal == count(compartments)
	count(compartments) > 1
} else := factor.value

# 7.2.3: where the factors differ, each counts in proportion to its length.
mean_factor(stretch) := sum(shares) / length(stretch) if {
	is_number(factor.value)
	shares := [share | some c in stretch; share := factor_of(c) * length([c])]
}

# METADATA
# description: Asks the engine for the floodable length at the middle of a range of x.
request(id, x, mu) := {"id": id, "x": (x[0] + x[1]) / 2, "permeability": mu}

requests contains object.union(point, place) if {
	some stretch in array.concat(singles, pairs)
	some curve in ({"plain"} | {"raised" | count(holds.specific_permeability) > 0})
	point := request(key(stretch, curve), span(stretch), mean_permeability(stretch, curve))
	place := object.union({"raised": true | curve == "raised"}, {"compartment": stretch[0].ordinal | stretch in singles})
}

found[answer.request.id] := answer.length if some answer in input.floodable_lengths

floodable(stretch, curve) := found[key(stretch, curve)]

permissible(stretch, curve) := mean_factor(stretch) * floodable(stretch, curve)

quantities := [quantity.new("length", "length", "m"), quantity.new("pair_length", "combined length", "m")]

# METADATA
# description: Sets a stretch's length against a limit, whose name goes into the message.
judge(stretch, limit, what) := finding.at(finding.noting(measured, note), "bulkheads") if {
	measured := require.at_most(subject(stretch), quantities[count(stretch) - 1], length(stretch), limit)
	note := $"{what}, from x = {fixed(span(stretch)[0], 2)} to {fixed(span(stretch)[1], 2)}"
}

# METADATA
# description: Sets a finding aside where Italy's equivalence stands in for it.
unless_replaced(replaced, measured) := object.union(measured, {"dormant": holds.replacement}) if {
	replaced == true
} else := measured

no_factor := "the factor of subdivision is not known: see 6.3" if not factor.value

steps(about, curve) := [step |
	some stretch in array.concat(singles, pairs)
	subject(stretch).id == about.id
	mu := mean_permeability(stretch, curve)
	some step in [
		finding.at(finding.step("length", "between its main bulkheads", length(stretch), "m"), "bulkheads"),
		finding.step("permeability", "regulation 5; for a pair, the mean", mu, ""),
		finding.step("floodable length", "centred there, with the margin line just dry", floodable(stretch, curve), "m"),
		finding.step("factor of subdivision", "regulation 6", mean_factor(stretch), ""),
		finding.step("permissible length", "factor × floodable length", permissible(stretch, curve), "m"),
	]
]
