# METADATA
# title: Area of freeing ports
# description: >-
#   On each side the ports must total at least 0.3 m² for each metre of the compartment's length.
# custom:
#   id: stockholm/2.5.1
#   citation: Stockholm Agreement, annex 2, paragraph 2.5.1
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     A port counts only over the length and height in which its space meets the shell. A stated clear area is
#     taken as spread evenly over the port.
package stockholm.port_area

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.stockholm.ports
import data.stockholm.scope

per_metre := 0.3

stated(port) := object.get(port, "area", (port.x[1] - port.x[0]) * (port.upper_edge - port.lower_edge))

# METADATA
# description: The area of a port that opens into its space within a range of x.
area(port, x) := stated(port) * (open / (port.x[1] - port.x[0])) if {
	open := sum([part |
		some stretch in ports.stretches(port)
		aft := max([x[0], port.x[0], stretch.x[0]])
		forward := min([x[1], port.x[1], stretch.x[1]])
		part := stretch.share * max([0, forward - aft])
	])
}

length(space) := cases.spaces[space].x[1] - cases.spaces[space].x[0]

of(space) := [on_side(space, "port"), on_side(space, "starboard")]

on_side(space, side) := require.at_least({"id": space, "side": side}, named, total, per_metre * length(space)) if {
	total := sum([area(port, port.x) |
		some port in input.submission.freeing_ports
		[port.space, port.side] == [space, side]
	])
}

named := quantity.new("freeing_port_area", "area of freeing ports", "m²")

exempt := ports.exempt

findings := finding.complete([found | some space in ports.spaces; some found in of(space)], 2 * count(ports.spaces))

workings(subject) := [finding.step("required area", formula, per_metre * length(subject.id), "m²")] if {
	formula := $"{per_metre} × {fixed(length(subject.id), 2)} m"
}

dormant := scope.exempted
