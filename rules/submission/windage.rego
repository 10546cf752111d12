# METADATA
# title: The wind profile against the ship
# description: >-
#   The wind profile must show at least the hull's own side, and must reach as high as the decks that the submission
#   names.
# custom:
#   id: submission/windage
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The profile may miss 5 % of the moment of the hull's side, since it is drawn with few corners.
package submission.windage

import data.lib.mismatch
import data.submission.bearing

drawn_share := 0.95

area_moment(side) := side.area * side.arm

short contains side.condition if {
	some side in input.survey.windage
	not meets(area_moment(side.profile), drawn_share * area_moment(side.hull))
}

top := max([corner[1] | some corner in input.submission.wind_profile])

faults contains $"shows less than the hull's own side in condition {id}" if id := min(short)

faults contains $"ends at {top} m, under the deck of emergency_power.uppermost_deck" if {
	not meets(top, input.submission.emergency_power.uppermost_deck)
}

findings contains mismatch.of("wind_profile", $"{fault}; draw the whole silhouette") if {
	bearing.moments
	fault := min(faults)
}

exempt := "nothing belies a wind profile" if count(findings) == 0
