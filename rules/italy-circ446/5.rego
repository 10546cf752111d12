# METADATA
# title: The raised curve
# description: >-
#   In way of the hold the floodable-length curve is redrawn with the specific permeability, and the compartment's
#   triangle must lie under it.
# custom:
#   id: italy-circ446/5
#   citation: SLS.14/Circ.446, annex 5
#   from: "2012-02-22"
#   basis: read
#   interpretations:
#   - >-
#     The triangle is tested against the permissible length, with the allowance of regulation 7.2.1.
package italy_circ446.raised_curve

import data.italy_circ446.holds
import data.lib.finding
import data.solas90.lengths
import data.solas90.permissible_length as plain

compartments := [compartment | some compartment in lengths.compartments; plain.rests_on(holds.claimed, compartment)]

pairs := [pair | some pair in plain.long_pairs("raised"); holds.includes(holds.claimed, pair)]

exempt := lengths.no_factor

findings := finding.complete(
	array.concat(
		[plain.judge(compartment, "raised") | some compartment in compartments],
		[plain.judge_pair(pair, "raised") | some pair in pairs],
	),
	count(compartments) + count(pairs),
)

workings(subject) := lengths.steps(subject, "raised")
