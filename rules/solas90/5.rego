# METADATA
# title: Average permeabilities
# description: >-
#   Floodable lengths use one permeability for the machinery space, one for the part forward of it and one for the
#   part aft. Each follows from the share of passenger, cargo and store spaces under the margin line.
# custom:
#   id: solas90/5
#   citation: SOLAS II-1/5
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     Ro-ro spaces and tanks do not count as cargo or stores here, which gives the higher permeability.
#   - >-
#     Unless it is stated, the machinery space runs between the outermost main bulkheads around all machinery
#     spaces under the deck.
package solas90.average_permeability

import data.lib.finding
import data.lib.quantity
import data.solas90.scope
import data.solas90.special_standard

portions[portion.name] := portion if some portion in input.subdivision.portions

# In per cent, as the regulation writes them.
formula(p) := [85 + ((10 * (p.accommodation - p.cargo)) / p.volume), "5.2.1: 85 + 10 (a − c)/v"] if {
	p.name == "machinery"
} else := special(p) if {
	special_standard.applies
} else := max([special(p), ordinary(p)]) if {
	special_standard.in_doubt
} else := ordinary(p)

ordinary(p) := [63 + ((35 * p.accommodation) / p.volume), "5.3: 63 + 35 a/v"]

special(p) := [95 - ((35 * p.cargo) / p.volume), "5.4.1: 95 − 35 b/v"]

prescribed[name] := formula(portion)[0] / 100 if some name, portion in portions

values[name] := object.get(input.submission, ["subdivision", "permeability", name], value) if {
	some name, value in prescribed
}

named := quantity.new("average_permeability", "average permeability", "")

judge(name) := finding.at(finding.doubted(found, "fail", note), $"subdivision.permeability.{name}") if {
	found := require.at_least({"id": name}, named, input.submission.subdivision.permeability[name], prescribed[name])
	note := "a lower figure from a detailed calculation is for the Administration to accept"
} else := finding.computed({"id": name}, named, values[name], $"by {formula(portions[name])[1]}")

no_machinery := finding.missing("subdivision.machinery_space", "no machinery space lies under the bulkhead deck")

exempt := scope.not_passenger

findings := array.concat([judge(name) | some name, _ in portions], [no_machinery | not portions.machinery])

workings(subject) := [
	finding.step("v", $"under the margin line from x = {fixed(p.x[0], 2)} to {fixed(p.x[1], 2)}", p.volume, "m³"),
	finding.step("a", "its passenger and crew spaces", p.accommodation, "m³"),
	finding.step("b or c", "its cargo and store spaces", p.cargo, "m³"),
	finding.step("permeability", formula(p)[1], prescribed[subject.id], ""),
] if {
	p := portions[subject.id]
}
