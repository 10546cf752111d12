# METADATA
# title: Relief by freeing ports
# description: >-
#   A compartment of the ro-ro deck need hold no water if it has freeing ports, evenly spread along both sides,
#   that meet 2.5.1 to 2.5.4.
# custom:
#   id: stockholm/2.5
#   citation: Stockholm Agreement, annex 2, paragraph 2.5
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     A space with freeing ports gives no buoyancy in any curve, intact or damaged (Annex II of Directive
#     2003/25/EC).
#   - >-
#     Unless every condition is met, the space still holds water.
package stockholm.freeing_ports

import data.lib.finding
import data.lib.quantity
import data.stockholm.port_area
import data.stockholm.port_flaps
import data.stockholm.port_freeboard
import data.stockholm.port_position
import data.stockholm.ports
import data.stockholm.scope

spread := finding.declared("freeing-ports-evenly-distributed", "the even spread of the freeing ports")

# METADATA
# description: The spaces that are relieved of water. Freeboard counts once the damage cases have given it.
drained := [space |
	some space in ports.spaces
	finding.all_pass(array.flatten([
		[spread],
		port_area.of(space),
		freeboard(space),
		port_position.of(space),
		port_flaps.of(space),
	]))
]

freeboard(space) := port_freeboard.of(space) if input.damage

freeboard(_) := [] if not input.damage

exempt := ports.exempt

findings := [finding.of(spread, quantity.matter("distribution"))]

dormant := scope.exempted
