# METADATA
# title: Pipes and ducts within the damage
# description: >-
#   Pipes, ducts and tunnels inside the extent of damage must not let the flooding spread to other compartments than
#   those taken as flooded. Minor flooding may be permitted. Where routes are given, s allows for every pipe that a
#   damage cuts. Without them the rule needs a declaration.
# custom:
#   id: solas2009/7.7
#   citation: SOLAS II-1/7.7
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     Flooding is minor if all the pipes that can leak between two watertight compartments, either way, total at most
#     710 mm² (MSC.281(85)). The larger area that the later notes may give a ship over 150 m is not confirmed, and is
#     not used. The rules of 1992 and SOLAS 90 have no such allowance.
#   - >-
#     A pipe that is open at both ends, with no valve that counts, joins its spaces unless its flooding is minor.
#   - >-
#     A valve within 0.45 m of a watertight bulkhead or deck is part of it. MSC.281(85) says about a stiffener's depth;
#     the figure is that of MSC.429(98), and is not confirmed against the official text.
package solas2009.pipes

import data.lib.finding
import data.lib.quantity
import data.solas2009.scope

exempt := scope.no_damage_rules

# m².
minor_area := 0.00071

named := quantity.matter("pipes")

area := quantity.new("pipe_area", "area of the pipes between two compartments", "mm²")

findings := in_index($"solas{scope.edition}")

# METADATA
# description: The findings on the pipes in the index of one method.
in_index(method) := [finding.of(declaration, named)] if {
	not input.submission.pipes
	declaration := finding.declared(
		"pipes-within-damage",
		"the protection of pipes, ducts and tunnels against spreading the flooding",
	)
} else := [finding.of(finding.at(finding.pass("it is stated that none is open to a space"), "pipes"), named)] if {
	input.submission.pipes == []
} else := [finding.at(judged(pipe, leaking), $"pipes[{i}]") | some i, pipe in input.submission.pipes] if {
	some index in input.indices
	index.method == method
	leaking := {pipe.id: pipe | some pipe in index.pipes}
} else := [finding.of(finding.missing("conditions", "what the pipes flood is not known without the index"), named)]

judged(pipe, leaking) := finding.noting(found, "its flooding is minor") if {
	leaking[pipe.id].minor
	found := require.at_most({"id": pipe.id}, area, leaking[pipe.id].area_between * 1000000, minor_area * 1000000)
} else := finding.about(finding.pass(effect(pipe, object.get(leaking, pipe.id, null))), pipe.id, named)

effect(_, leak) := "no breach outside its own spaces can flood them through it" if {
	leak == null
} else := "no case of the index owes its s to a damage that cuts it" if {
	leak.cases == 0
}

effect(pipe, leak) := concat(" ", [
	$"it can spread flooding to {concat(" and ", pipe.serves)};",
	$"s allows for that in {leak.cases} of the index's cases, with a probability of {fixed(leak.probability, 4)}",
]) if {
	leak.cases > 0
}
