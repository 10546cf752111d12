# METADATA
# title: Openings in the collision bulkhead
# description: >-
#   The collision bulkhead must have no door, manhole, duct or other opening under the bulkhead deck.
# custom:
#   id: solas2009/12.4@2009
#   citation: SOLAS II-1/12.4 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009"]
#   basis: read
#   interpretations:
#   - >-
#     An entry of openings under the deck, or of cross_flooding, that joins spaces on its two sides is such an
#     opening too. So is a boundary in it, and a pipe through it that is open at both ends with no valve that counts.
package solas2009.collision_openings

import data.lib.finding
import data.lib.quantity
import data.solas2009.collision_bulkhead
import data.solas2009.doors
import data.solas2009.reference_point

crosses(pair) if doors.crosses(pair, collision_bulkhead.x)

in_it(entry) if entry.facts.bulkhead == collision_bulkhead.x

in_it(entry) if crosses(entry.given.between)

low(entry) if {
	reference_point.by_waterline
	not meets(0, entry.facts.under_margin_line)
}

low(_) if not reference_point.by_waterline

listed := [[entry.given.id, entry.field] | some entry in doors.openings; in_it(entry); low(entry)]

unclosed := [[way.id, way.field] | some way in doors.passages; crosses(way.between)]

named := quantity.matter("opening")

pierced := [finding.about(finding.at(finding.fail("it is an opening in the collision bulkhead"), field), id, named) |
	some [id, field] in array.concat(listed, unclosed)
]

findings := finding.or_else(pierced, finding.of(finding.pass("the collision bulkhead has no opening"), named)) if {
	doors.measured
} else := array.concat(pierced, [unlisted]) if {
	not input.submission.bulkhead_openings
	unlisted := finding.missing("bulkhead_openings", "the doors and other openings in watertight bulkheads are not given")
}
