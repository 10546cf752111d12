# METADATA
# title: Area of freeing ports
# description: >-
#   On each side the ports must total at least 0.3 m² for each metre of the compartment's length.
# custom:
#   id: stockholm/2.5.1
#   citation: Stockholm Agreement, annex 2, paragraph 2.5.1
#   from: "1997-04-01"
#   basis: read
package stockholm.port_area

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.stockholm.ports
import data.stockholm.scope

per_metre := 0.3

area(port) := object.get(port, "area", (port.x[1] - port.x[0]) * (port.upper_edge - port.lower_edge))

length(space) := cases.spaces[space].x[1] - cases.spaces[space].x[0]

of(space) := [on_side(space, "port"), on_side(space, "starboard")]

on_side(space, side) := require.at_least({"id": space, "side": side}, named, total, per_metre * length(space)) if {
	total := sum([area(port) | some port in input.submission.freeing_ports; [port.space, port.side] == [space, side]])
}

named := quantity.new("freeing_port_area", "area of freeing ports", "m²")

exempt := ports.exempt

findings := finding.complete([found | some space in ports.spaces; some found in of(space)], 2 * count(ports.spaces))

workings(subject) := [finding.step("required area", formula, per_metre * length(subject.id), "m²")] if {
	formula := $"{per_metre} × {fixed(length(subject.id), 2)} m"
}

dormant := scope.exempted
