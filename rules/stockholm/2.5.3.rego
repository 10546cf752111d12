# METADATA
# title: Position of freeing ports
# description: >-
#   The ports must lie within 0.6 m of the deck, with their lower edge within 2 cm of it.
# custom:
#   id: stockholm/2.5.3
#   citation: Stockholm Agreement, annex 2, paragraph 2.5.3
#   from: "1997-04-01"
#   basis: read
package stockholm.port_position

import data.lib.finding
import data.lib.quantity
import data.stockholm.ports
import data.stockholm.scope

highest := {"lower_edge": 0.02, "upper_edge": 0.6}

of(space) := [require.at_most({"id": port.id}, named, port[edge], limit) |
	some port in input.submission.freeing_ports
	port.space == space
	some edge, limit in highest
	named := quantity.new(edge, replace($"{edge} over the deck", "_", " "), "m")
]

exempt := ports.exempt

findings := [finding.in_list(found, "freeing_ports") | some space in ports.spaces; some found in of(space)]

dormant := scope.exempted
