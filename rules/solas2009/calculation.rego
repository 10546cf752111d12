# METADATA
# description: Assembles the figures of regulations 7 to 7-3 into the plan of one method, such as solas2020.
package solas2009.calculation

import data.lib.cases
import data.lib.ship
import data.solas2009.final_stage
import data.solas2009.heeling
import data.solas2009.intermediate
import data.solas2009.permeability
import data.solas2009.pipes
import data.solas2009.ro_ro_stage
import data.solas2009.scope

own_method := $"solas{scope.edition}"

# Regulations 7.1 and 7.2.
loadings := [
	{"condition": "ds", "weight": 0.4, "level": true},
	{"condition": "dp", "weight": 0.4, "level": true},
	{"condition": "dl", "weight": 0.2, "level": false},
]

absent := [loading.condition | some loading in loadings; not cases.conditions[loading.condition]]

trims := sort({given | some given in input.submission.subdivision.trims; given != 0})

parts(method) := [
	{"formulas": "2009", "permeabilities": permeability.table, "escape_routes": ship.given.type in ship.passenger_types},
	{"target": final_stage.target, "heel": final_stage.heels, "equalization_time": intermediate.longest},
	{"minor_flooding": pipes.minor_area},
	{"ro_ro_target": ro_ro_stage.target | ro_ro_stage.used(method)},
	{"stages": stages | stages := intermediate.plan(method)},
	{"moment": heeling.plan | ship.passenger},
]

survival(method) := object.union_n(parts(method))

# The length from which the knuckle of the damage distribution is scaled (7-1.1.1).
scaled_from := 260

doubts(method) := {doubt |
	some doubt, holds in {
		"ro-ro targets": true in {true | ro_ro_stage.used(method)},
		"openings in every stage": true in {true | intermediate.plan(method).openings},
		"cross-flooding": count(object.get(input.submission, "cross_flooding", [])) > 0,
		"Jk": input.particulars.subdivision_length > scaled_from,
	}
	holds
}

default unconfirmed(_) := false

unconfirmed(method) if count(doubts(method)) > 0

index_plan(method) := {
	"method": method,
	"unconfirmed": unconfirmed(method),
	"loadings": loadings,
	"trims": trims,
	"survival": survival(method),
}

# METADATA
# description: The part of a study of single damages that every such study shares. From 2020 it covers each trim.
study(name, method) := {
	"id": $"{name} {method}",
	"survival": survival(method),
	"loadings": loadings,
	"trims": [given | method != "solas2009"; some given in trims],
}
