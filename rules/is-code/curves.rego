# METADATA
# description: The intact curves, and what the criteria share.
package is_code.curves

import data.lib.cases
import data.lib.finding

# METADATA
# description: The findings, if there are that many for each condition and side.
each(findings, number) := finding.complete(findings, (number * 2) * count(input.conditions)) if {
	input.conditions != []
} else := [finding.missing("conditions", "there is no loading condition to judge")] if {
	input.conditions == []
}

# METADATA
# description: Sets the heel under a steady lever against a limit. A ship that never resists the lever fails.
heeled(curve, named, load, most) := require.at_most(curve.subject, named, load.heel, most) if {
	is_number(load.heel)
} else := {
	"status": "fail",
	"subject": curve.subject,
	"quantity": named,
	"message": $"the righting lever never reaches the heeling lever of {fixed(load.lever, 3)} m",
}

steps(subject) := array.concat(cases.condition_steps(subject.condition), [finding.step(name, formula, value, unit) |
	some curve in input.intact
	curve.subject == subject
	some [name, formula, path, unit] in figures
	value := object.get(curve, path, null)
	is_number(value)
])

figures := [
	["GM", "dGZ/dφ upright, with free surfaces", ["gm"], "m"],
	["angle of flooding", "the first unprotected opening; it ends the curve", ["flooding_angle"], "deg"],
	["deck edge immersed", "the bulkhead deck at side", ["deck_edge_angle"], "deg"],
	["crowding lever", "the passengers' moment / displacement", ["crowding", "lever"], "m"],
	["turning lever", "0.2 v²/Lwl × (KG − d/2) / g", ["turning", "lever"], "m"],
	["lw1", "P × A × Z / (1000 g Δ)", ["weather", "steady", "lever"], "m"],
	["roll period", "2 C B / √GM", ["weather", "roll", "period"], "s"],
	["φ1", "109 k X1 X2 √(r s)", ["weather", "roll", "angle"], "deg"],
]
