# METADATA
# title: Flaps on freeing ports
# description: >-
#   The ports must have flaps or closing devices that keep the sea out and let the deck drain.
# custom:
#   id: stockholm/2.5.4
#   citation: Stockholm Agreement, annex 2, paragraph 2.5.4
#   from: "1997-04-01"
#   basis: read
package stockholm.port_flaps

import data.lib.finding
import data.lib.quantity
import data.stockholm.ports
import data.stockholm.scope

of(space) := [finding.about(found, port.id, quantity.matter("flap")) |
	some i, port in input.submission.freeing_ports
	port.space == space
	found := finding.stated(port, "flap", $"freeing_ports[{i}].flap", "the port has a self-acting flap")
]

exempt := ports.exempt

findings := [found | some space in ports.spaces; some found in of(space)]

dormant := scope.exempted
