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
#     The ports of one side are evenly spread if every stretch of a quarter of the compartment's length has at least
#     half its share of the area that 2.5.1 requires. That bound is our own, so falling short of it is undecided.
#   - >-
#     Unless every condition is met, the space still holds water.
package stockholm.freeing_ports

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.stockholm.port_area
import data.stockholm.port_flaps
import data.stockholm.port_freeboard
import data.stockholm.port_position
import data.stockholm.ports
import data.stockholm.scope

stretch := 0.25

least_share := 0.5

spread(space) := [on_side(space, "port"), on_side(space, "starboard")]

named := quantity.new("distribution", "least area of ports in a quarter of the length", "m²")

on_side(space, side) := finding.doubted(found, "fail", note) if {
	found := require.at_least({"id": space, "side": side}, named, sparsest(space, side), required(space))
	note := "the text sets no figure for an even spread, and the space holds water meanwhile; spread the ports"
}

required(space) := ((least_share * stretch) * port_area.per_metre) * port_area.length(space)

# The area in a stretch is least where one of its ends meets an end of a port, of its open part, or of the space.
sparsest(space, side) := min([area_within(given, [start, start + length]) | some start in starts]) if {
	given := [port | some port in input.submission.freeing_ports; [port.space, port.side] == [space, side]]
	[aft, forward] := cases.spaces[space].x
	length := stretch * (forward - aft)
	ends := {aft, forward} | {end | some port in given; some part in parts(port); some end in part.x}
	starts := {max([aft, min([forward - length, start])]) | some end in ends; some start in [end, end - length]}
}

parts(port) := array.concat([port], ports.stretches(port))

area_within(given, x) := sum([port_area.area(port, x) | some port in given])

# METADATA
# description: The spaces that are relieved of water. Freeboard counts once the damage cases have given it.
drained := [space |
	some space in ports.spaces
	finding.all_pass(array.flatten([
		spread(space),
		port_area.of(space),
		freeboard(space),
		port_position.of(space),
		port_flaps.of(space),
	]))
]

freeboard(space) := port_freeboard.of(space) if input.damage

freeboard(_) := [] if not input.damage

exempt := ports.exempt

findings := finding.complete([found | some space in ports.spaces; some found in spread(space)], 2 * count(ports.spaces))

workings(subject) := [finding.step("required area", formula, required(subject.id), "m²")] if {
	formula := $"{least_share} × {stretch} × {port_area.per_metre} × {fixed(port_area.length(subject.id), 2)} m"
}

dormant := scope.exempted
