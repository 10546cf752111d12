# METADATA
# title: Every way of spreading is tried
# description: >-
#   Each compartment that water may or may not reach is tried flooded and dry. Where a damage has too many of them
#   for every choice to be tried, the worst may have been missed.
# custom:
#   id: submission/spreading
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
package submission.spreading

import data.lib.finding
import data.lib.quantity

cut_short contains case.subject.flooded if {
	some case in input.cases
	case.unsearched
}

cut_short contains case.subject.flooded if {
	some study in input.survivals
	some case in study.cases
	case.unsearched
}

cut_short contains flooded if {
	some index in input.indices
	flooded := index.unsearched
}

exempt := "every way in which the water may spread was tried" if count(cut_short) == 0

findings := [finding.of(finding.undecided(message), quantity.matter("spreading"))] if {
	message := concat(" ", [
		$"after damages such as {concat("+", min(cut_short))} the water may spread in more ways than were tried;",
		"join small rooms by open boundaries, or have the result accepted",
	])
}
