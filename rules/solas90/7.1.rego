# METADATA
# title: Steps in the bulkhead deck
# description: >-
#   Where the bulkheads rise to a higher deck, that part may have its own margin line, if the shell reaches the
#   upper deck along the whole ship and the two compartments at the step are together within twice the permissible
#   length of the lower line.
# custom:
#   id: solas90/7.1
#   citation: SOLAS II-1/7.1
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     Every floodable length keeps the whole stepped margin line dry, its lower part included.
package solas90.deck_steps

import data.lib.finding
import data.lib.quantity
import data.solas90.lengths
import data.solas90.scope

steps := [step | lengths.pairs != []; some step in input.subdivision.deck_steps]

# The pair whose common bulkhead is nearest to the step.
pair_at(step) := min([[abs(pair[0].x[1] - step.x), pair] | some pair in lengths.pairs])[1]

id(step) := $"deck step at {step.x}"

whole := lengths.span(input.compartments)

requests contains object.union(request, {"lowered": {"x": whole, "z": step.z}}) if {
	some step in steps
	request := lengths.request(id(step), lengths.span(pair_at(step)), lengths.mean_permeability(pair_at(step), "plain"))
}

judge(step) := lengths.judge(pair, limit, "twice the permissible length by the lower margin line") if {
	pair := pair_at(step)
	limit := (2 * lengths.mean_factor(pair)) * lengths.found[id(step)]
}

shell := finding.of(
	finding.declared("shell-to-upper-deck", "the shell's reach to the upper deck, and its openings"),
	quantity.matter("shell"),
)

exempt := reason if {
	reason := scope.not_passenger
} else := reason if {
	reason := lengths.no_factor
} else := "the bulkhead deck has no step between compartments" if {
	steps == []
}

findings := array.concat(
	finding.complete([judge(step) | some step in steps], count(steps)),
	[shell],
)
