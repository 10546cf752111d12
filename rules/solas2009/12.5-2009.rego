# METADATA
# title: Pipes through the collision bulkhead
# description: >-
#   One pipe may serve the forepeak tank. It needs a screw-down valve of steel, bronze or other ductile material,
#   worked from above the bulkhead deck, inside the forepeak. The Administration may allow the valve on the after
#   side, outside cargo spaces, and a second pipe for a divided forepeak.
# custom:
#   id: solas2009/12.5@2009
#   citation: SOLAS II-1/12.5 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009"]
#   basis: read
#   interpretations:
#   - >-
#     A route in pipes that pierces the bulkhead under the deck is such a pipe. It must have a valve that counts there,
#     and an entry of forepeak_pipes with its id. Branches that pass at one place are one pipe.
package solas2009.forepeak_pipes

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.solas2009.collision_bulkhead

terms := {"counted": true, "valves": {"screw-down"}, "ductile": true, "either_side": false}

pipes := sections.items(sections.whole("forepeak_pipes"))

most := 1

routed := [{"id": pipe.id, "field": $"pipes[{i}]", "piercing": piercing} |
	some i, pipe in input.pipes
	some piercing in pipe.piercings
	piercing.bulkhead == collision_bulkhead.x
]

listed contains pipe.id if some pipe in input.submission.forepeak_pipes

# To the centimetre.
places contains [round(100 * metres) | some metres in route.piercing.at] if some route in routed

# A route may be a listed pipe under another name, so the two are not added.
total := max([count(pipes), count(places)])

counted := finding.at(require.at_most({}, quantity.new("pipes", "pipes", ""), total, most), "forepeak_pipes")

one_tank if pipes[0].given.tank == pipes[1].given.tank

number := finding.doubted(counted, "fail", "the Administration may allow a second pipe for a second liquid") if {
	total == most + 1
	not one_tank
} else := counted

belied(route) := finding.fail("it pierces the collision bulkhead with no valve that counts there") if {
	not route.id in listed
	not route.piercing.valved
} else := finding.undecided("it pierces the collision bulkhead; add it to forepeak_pipes under the same id") if {
	not route.id in listed
} else := finding.undecided("its route has no valve that counts at the collision bulkhead; add that to its valves") if {
	not route.piercing.valved
}

routes := [finding.about(finding.at(belied(route), route.field), route.id, quantity.matter("route")) |
	some route in routed
]

in_forepeak(id) if cases.spaces[id].centre[0] > collision_bulkhead.x

side(id) := finding.pass("the valve is inside the forepeak") if {
	in_forepeak(id)
} else := finding.fail($"the valve is in cargo space {id}") if {
	sections.is_cargo(id)
}

position(id, rules) := side(id) if {
	side(id)
} else := finding.pass("the valve is on the after side, outside the cargo spaces") if {
	rules.either_side
} else := finding.undecided("a valve on the after side must be always accessible, and allowed by the Administration")

judge(pipe, rules) := array.flatten([
	sections.holds(pipe, "valve", pipe.given.valve in rules.valves, $"the valve is {concat(" or ", rules.valves)}"),
	sections.stated(pipe, "worked_from_above_deck", "the valve is worked from above the bulkhead deck"),
	sections.on(pipe, "valve_space", quantity.matter("valve_position"), position(pipe.given.valve_space, rules)),
	[sections.holds(pipe, "material", pipe.given.material != "cast-iron", "the valve is ductile") | rules.ductile],
	[sections.holds(pipe, "tank", false, "the pipe serves the forepeak") | not in_forepeak(pipe.given.tank)],
])

of(_) := array.concat([missing], routes) if {
	not input.submission.forepeak_pipes
	missing := finding.missing("forepeak_pipes", "the pipes through the collision bulkhead are not given")
}

of(_) := [finding.at(finding.pass("no pipe pierces the collision bulkhead"), "forepeak_pipes")] if {
	pipes == []
	routed == []
}

of(rules) := array.flatten([[number | rules.counted], judged, routes]) if {
	count(pipes) + count(routed) > 0
	judged := sections.each([judge(pipe, rules) | some pipe in pipes], pipes)
}

findings := of(terms)
