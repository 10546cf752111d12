# METADATA
# title: Large lower holds
# description: >-
#   Under a large lower hold in a passenger ship the Administration may ask for a double bottom of up to a tenth
#   of the breadth or 3 m.
# custom:
#   id: solas2009/9.9
#   citation: SOLAS II-1/9.9
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A ro-ro space under the deck that crosses a listed bulkhead is a large lower hold.
package solas2009.lower_holds

import data.lib.finding
import data.lib.ship
import data.solas2009.double_bottom

height := min([input.particulars.breadth / 10, 3])

holds contains space if {
	some space in double_bottom.protected
	space.use == "ro-ro"
	some x in input.submission.bulkheads
	space.x[0] + double_bottom.no_length < x
	x < space.x[1] - double_bottom.no_length
}

exempt := "it covers passenger ships only" if {
	not ship.passenger
} else := "the ship has no large lower hold" if {
	count(holds) == 0
}

findings := [finding.doubted(found, "fail", "the Administration may ask for this height; record that it does not") |
	some space in holds
	found := require.at_least({"id": space.id}, double_bottom.named, space.z[0], height)
]
