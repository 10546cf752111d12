# METADATA
# title: The bulkhead abaft the forepeak
# description: >-
#   In a ship of 100 m or more, a main bulkhead abaft the forepeak must lie within the permissible length of the
#   forward perpendicular.
# custom:
#   id: solas90/7.3
#   citation: SOLAS II-1/7.3
#   from: "1980-05-25"
#   basis: read
package solas90.second_bulkhead

import data.lib.finding
import data.lib.quantity
import data.solas90.factor
import data.solas90.lengths
import data.solas90.scope

shortest := 100

foremost := lengths.pairs[count(lengths.pairs) - 1] if count(lengths.pairs) > 1

x := [foremost[0].x[0], input.particulars.stem]

id := "from the forward perpendicular"

requests contains lengths.request(id, x, lengths.mean_permeability(foremost, "plain"))

named := quantity.new("distance", "distance from the forward perpendicular", "m")

exempt := reason if {
	reason := scope.not_passenger
} else := reason if {
	reason := lengths.no_factor
} else := $"the ship is under {shortest} m long" if {
	not meets(input.particulars.waterline_length, shortest)
}

findings := [finding.at(require.at_most({}, named, x[1] - x[0], factor.value * lengths.found[id]), "bulkheads")] if {
	foremost
} else := [finding.at(finding.fail("there is no main bulkhead abaft the forepeak"), "bulkheads")] if {
	not foremost
}

workings(_) := [
	finding.step("floodable length", $"centred between x = {x[0]} and {x[1]}", lengths.found[id], "m"),
	finding.step("factor of subdivision", "regulation 6", factor.value, ""),
]
