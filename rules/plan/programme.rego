# METADATA
# description: >-
#   What a basin needs for each method, at full scale and, by Froude's law, at that of the model.
package plan.programme

import data.eu_2003_25.basin_heel
import data.eu_2003_25.basin_model
import data.eu_2003_25.basin_runs
import data.eu_2003_25.basin_seas
import data.lib.basin
import data.lib.finding
import data.lib.ship
import data.stockholm.proof as agreement
import data.stockholm.tested_model
import data.stockholm.tested_runs
import data.stockholm.tested_seas

hs := agreement.needed_height

shortest_model := {"original": tested_model.shortest, "revised": basin_model.least_length}

slopes := {"original": tested_model.opening_slope, "revised": basin_model.opening_slope}

lengthwise(name, value, scale) := {"name": name, "unit": "m", "full": value, "model": value / scale}

timed(name, value, scale) := {"name": name, "unit": "s", "full": value, "model": value / sqrt(scale)}

sizes(facts, scale) := array.flatten([
	lengthwise("length between perpendiculars", basin.length, scale),
	lengthwise("opening width at the waterline", facts.plan.damage.length, scale),
	lengthwise("opening depth", facts.plan.damage.penetration, scale),
	timed("least duration of a run", 60 * tested_runs.least_minutes, scale),
	[size | facts.plan.method == "revised"; some size in revised_sizes(facts, scale)],
])

revised_sizes(facts, scale) := [
	lengthwise("least height above the deck", basin_model.least_height, scale),
	lengthwise("least radius of gyration in roll", basin_model.roll_radii[0], scale),
	lengthwise("greatest radius of gyration in roll", basin_model.roll_radii[1], scale),
	lengthwise("least radius of gyration in pitch", basin_model.pitch_radii(facts)[0], scale),
	lengthwise("greatest radius of gyration in pitch", basin_model.pitch_radii(facts)[1], scale),
	lengthwise("least basin width", basin_seas.least_width(scale) * scale, scale),
	lengthwise("least basin depth", basin_seas.least_depth * scale, scale),
]

sea(spectrum, runs, periods, scale) := {
	"spectrum": spectrum, "gamma": tested_seas.gamma[spectrum], "runs": runs,
	"figures": array.concat([lengthwise("Hs", hs, scale)], [timed(name, value, scale) | some name, value in periods]),
}

steep := {"Tp": tested_seas.steep_period(hs), "Tz": basin_seas.zero_crossing_period(hs)}

resonant := {"Tp: the damaged roll period, at most": tested_seas.longest_period(hs)}

seas("revised", scale) := [sea("steep", basin_runs.least_runs, steep, scale)]

seas("original", scale) := [
	sea("steep", tested_runs.least_runs, steep, scale),
	sea("resonant", tested_runs.least_runs, resonant, scale),
]

heel("original", damage) := tested_runs.starting_heel(damage) if is_number(damage.heel)

heel("revised", damage) := basin_heel.starting_heel(damage)

for_method(facts, asked) := {
	"method": method, "scale": scale, "smallest_scale": smallest,
	"loading": facts.loading, "worse_conditions": facts.worse_conditions,
	"damages": [object.union({"damage": d}, {"test_heel": least | least := heel(method, d)}) | some d in facts.damages],
	"opening_slope": slope,
	"sizes": sizes(facts, scale), "seas": seas(method, scale),
} if {
	method := facts.plan.method
	smallest := floor(((100 * basin.length) / shortest_model[method]) + 1e-9) / 100
	scale := object.get(asked, "scale", floor(smallest))
	slope := slopes[method]
}

of(asked) := {
	"ship": ship.given.name,
	"methods": finding.complete([for_method(facts, asked) | some facts in input.model_tests], count(input.model_tests)),
}
