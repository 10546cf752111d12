# METADATA
# description: Finds the facts behind a subject, and spells them out for explanations.
package lib.cases

import data.lib.finding

of(subject) := [c | some c in input.cases; c.subject == subject][0]

conditions[c.id] := c if some c in input.conditions

spaces[s.id] := s if some s in input.spaces

condition_field(id) := [$"conditions[{i}]" | some i, c in input.submission.conditions; c.id == id][0]

condition_steps(id) := [
	finding.at(finding.step("draught", "amidships, intact", c.draught, "m"), field),
	finding.at(finding.step("displacement", "the hull's volume under water × density", c.displacement, "t"), field),
	finding.given("KG", $"{field}.kg", c.kg, "m"),
	finding.step("free-surface correction", "free-surface moments / displacement", c.free_surface_correction, "m"),
] if {
	c := conditions[id]
	field := condition_field(id)
}

flooding_steps(subject, permeabilities) := [finding.at(step, $"spaces[{i}]") |
	some id in subject.flooded
	some i, space in input.submission.spaces
	space.id == id
	permeability := object.get(space, "permeability", permeabilities[space.use])
	volume := spaces[id].volume
	step := finding.step(
		$"floodable volume of {id}", $"permeability {permeability} × {fixed(volume, 1)} m³",
		permeability * volume, "m³",
	)
]

endings := {
	"lost": "the ship finds no equilibrium",
	"lever": "the lever turns negative",
	"opening": "an unprotected opening is immersed",
	"barrier": "water tops a barrier",
	"limit": "the heel reaches 60°",
	"founders": "the ship sinks as it heels",
}

ending(residual) := $"{endings[residual.end]} ({residual.end_at})" if {
	residual.end_at
} else := endings[residual.end]

curve_steps(residual) := [
	finding.step("heel", "the first angle at which GZ turns positive, free to sink and trim", residual.heel, "deg"),
	finding.step(
		"range", $"from {fixed(residual.heel, 2)}° until {ending(residual)}",
		residual.range, "deg",
	),
	finding.step("greatest lever", "the top of righting moment / intact displacement in that range", residual.gz_max, "m"),
	finding.step("area to 22°", "∫ GZ dφ over the range, as far as 22° from upright", residual.area_to_22, "m·rad"),
	finding.step("area to 27°", "∫ GZ dφ over the range, as far as 27° from upright", residual.area_to_27, "m·rad"),
] if {
	is_number(residual.heel)
} else := [finding.step("range", ending(residual), 0, "deg")]
