# METADATA
# title: Position of freeing ports
# description: >-
#   The ports must lie within 0.6 m of the deck, with their lower edge within 2 cm of it.
# custom:
#   id: stockholm/2.5.3
#   citation: Stockholm Agreement, annex 2, paragraph 2.5.3
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     Where a kerb keeps the space from the foot of a port, the lower edge is the top of the kerb.
package stockholm.port_position

import data.lib.finding
import data.lib.quantity
import data.stockholm.ports
import data.stockholm.scope

highest := {"lower_edge": 0.02, "upper_edge": 0.6}

height(port, "upper_edge") := port.upper_edge

height(port, "lower_edge") := max({port.lower_edge} | {stretch.lower_edge | some stretch in ports.stretches(port)})

of(space) := [require.at_most({"id": port.id}, named, height(port, edge), limit) |
	some port in input.submission.freeing_ports
	port.space == space
	some edge, limit in highest
	named := quantity.new(edge, replace($"{edge} over the deck", "_", " "), "m")
]

exempt := ports.exempt

findings := [finding.in_list(found, "freeing_ports") | some space in ports.spaces; some found in of(space)]

dormant := scope.exempted
