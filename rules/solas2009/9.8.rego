# METADATA
# title: Bottom damage
# description: >-
#   Where there is no double bottom, or an unusual one, s must be 1 in all service conditions after a bottom
#   damage up to L^(2/3)/3 long, B/6 wide and B/20 high, within set limits. Emergency services elsewhere
#   must keep working.
# custom:
#   id: solas2009/9.8
#   citation: SOLAS II-1/9.8
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The least height of 0.76 m in the editions from 2020 is not confirmed against the official text.
package solas2009.bottom_damage

import data.lib.finding
import data.lib.indices
import data.lib.quantity
import data.solas2009.calculation
import data.solas2009.double_bottom
import data.solas2009.scope

l := input.particulars.length

b := input.particulars.breadth

height(method) := height_of_2009 if {
	method == "solas2009"
} else := max([0.76, height_of_2009])

height_of_2009 := min([b / 20, 2])

extent(method) := {
	"length": min([pow(l, 2 / 3) / 3, 14.5]),
	"breadth": [min([b / 6, 5]), min([b / 6, 10])],
	"forward_from": input.particulars.forward_perpendicular - (0.3 * l),
	"height": height(method),
	"spaces": double_bottom.exposed,
}

loadings := [{"condition": condition.id, "weight": 0, "level": false} | some condition in input.conditions]

exempt := reason if {
	reason := double_bottom.exempt
} else := reason if {
	reason := scope.no_damage_rules
} else := "the double bottom is complete" if {
	double_bottom.exposed == []
}

study(method) := object.union(calculation.study("bottom", method), own) if {
	double_bottom.exposed != []
	own := {"bottom": extent(method), "loadings": loadings}
}

services := finding.of(
	finding.declared("emergency-services-after-bottom-damage", "the working of emergency services after a bottom damage"),
	quantity.matter("emergency_services"),
)

of(method) := [finding.not_applicable("the damage reaches no space that lacks a double bottom")] if {
	indices.survivals[$"bottom {method}"] == []
} else := indices.survived($"bottom {method}", "s_bottom", 1, calculation.unconfirmed(method)) if {
	calculation.absent == []
} else := [finding.not_applicable("it has not been computed: see 6.1")] if {
	calculation.absent != []
}

findings := array.concat(of(calculation.own_method), [services])

workings(_) := [
	finding.step("length", $"min({fixed(l, 2)}^(2/3)/3, 14.5)", extent(calculation.own_method).length, "m"),
	finding.step("height", $"min({fixed(b, 2)}/20, 2), ≥ 0.76 from 2020", extent(calculation.own_method).height, "m"),
]
