# METADATA
# title: Openings, escape routes and controls
# description: >-
#   s is zero if the final waterline covers an opening that lets the flooding spread or, in a passenger ship, an
#   escape route on the bulkhead deck. It is zero if any stage covers an escape hatch, a control, or a pipe that
#   cannot be closed.
# custom:
#   id: solas2009/7-2.5
#   citation: SOLAS II-1/7-2.5.2 and 7-2.5.3
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A point does not count in a damage that strikes the space it serves.
#   - >-
#     Paragraph 5.5 lets off fixed sidescuttles and remotely closed sliding doors. Any other sidescuttle counts as a
#     weathertight opening, and any other watertight door that is used at sea as one that may be open.
#   - >-
#     A semi-watertight closure counts as a weathertight one in the final stage, and not at all before it.
package solas2009.critical_points

import data.lib.finding
import data.lib.quantity
import data.solas2009.scope

listed := finding.at(finding.pass($"{count(points)} points enter the index"), "critical_points") if {
	points := input.submission.critical_points
} else := finding.missing("critical_points", "s may be too high without the escape routes, hatches and controls")

exempt := scope.no_damage_rules

findings := [finding.of(listed, quantity.matter("critical_points"))]
