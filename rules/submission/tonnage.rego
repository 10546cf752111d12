# METADATA
# title: Gross tonnage against the hull
# description: >-
#   The gross tonnage is K·V with K = 0.2 + 0.02 log V, where V is all enclosed volume. The buoyant hull alone
#   therefore gives a floor. It is raised where a threshold of the rules lies between the two.
# custom:
#   id: submission/tonnage
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
package submission.tonnage

import data.lib.convention
import data.lib.mismatch
import data.lib.ship
import data.submission.bearing

volume := input.survey.volume

# International Convention on Tonnage Measurement of Ships, 1969, regulation 3.
least := (0.2 + ((0.02 * ln(volume)) / ln(10))) * volume

thresholds contains convention.least_cargo_tonnage

thresholds contains tonnage if {
	bearing.arrangement
	some tonnage in [10000, 70000]
}

missed contains threshold if {
	some threshold in thresholds
	ship.given.gross_tonnage < threshold
	meets(least, threshold)
}

findings contains mismatch.of("ship.gross_tonnage", evidence) if {
	first := min(missed)
	evidence := concat(" ", [
		$"is {ship.given.gross_tonnage}, but the hull's {fixed(volume, 0)} m³ alone give {fixed(least, 0)},",
		$"and rules begin at {first}",
	])
}

exempt := "the hull belies no tonnage that a rule turns on" if count(findings) == 0
