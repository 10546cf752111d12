# METADATA
# title: Doors in the machinery spaces
# description: >-
#   In the propulsion machinery spaces of a passenger ship, each main bulkhead may have one door besides those to
#   shaft tunnels.
# custom:
#   id: solas2009/13.4
#   citation: SOLAS II-1/13.4 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A door counts if a machinery space lies on either side of it.
package solas2009.machinery_doors

import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.solas2009.doors
import data.solas2009.machinery_bulkheads
import data.solas2009.scope

most := 1

counted := [entry |
	some entry in doors.openings
	doors.is_door(entry)
	object.get(entry.given, "purpose", "") != "shaft-tunnel"
	count({space | some space in machinery_bulkheads.machinery; space.id in entry.given.between}) > 0
]

by_bulkhead[entry.facts.bulkhead] contains entry.given.id if some entry in counted

judged := [finding.noting(finding.at(found, "bulkhead_openings"), concat(", ", ids)) |
	some x, ids in by_bulkhead
	found := require.at_most({"id": $"bulkhead at {x} m"}, quantity.new("doors", "doors", ""), count(ids), most)
]

exempt := sections.for_passenger_ships("bulkhead_openings")

findings := finding.or_else(judged, finding.pass("no main bulkhead has a door to a machinery space")) if doors.measured

unconfirmed if scope.edition != "2009"
