# METADATA
# description: >-
#   Plans the model tests. Every figure comes from the clause that prescribes it.
package plan.basin_tests

import data.eu_2003_25.adjusted_curve
import data.eu_2003_25.basin_damages
import data.eu_2003_25.basin_heel
import data.eu_2003_25.basin_survival
import data.eu_2003_25.proof
import data.plan.instruments
import data.solas90.moments
import data.stockholm.tested_damages
import data.stockholm.tested_seas
import data.stockholm.tested_survival

prescribed contains "original" if "stockholm" in instruments.water_rules

prescribed contains proof.method_name if "eu-2003-25" in instruments.water_rules

choices := {"original": tested_damages.choice, "revised": basin_damages.choice}

of(method, damage) := object.union_n([
	choices[method],
	{"heeling_moment": basin_heel.moment | method == "revised"; moments.all_known},
	{
		"method": method, "damage": damage,
		"steep_gamma": tested_seas.gamma.steep, "resonant_gamma": tested_seas.gamma.resonant,
		"large_roll": tested_survival.large_roll, "averaging_time": basin_survival.averaging_time,
	},
])

# METADATA
# description: The plans of the tests that are submitted. They wait for the heeling moments.
submitted(damage) := [object.union(of(test.method, damage), extras) |
	input.heeling != []
	some test in input.submission.model_tests
	test.method in prescribed
	extras := {"submitted": true, "kg": test.kg, "anchor_draught": adjusted_curve.anchor_draught}
]

# METADATA
# description: The plans of tests that are yet to be run.
proposed(damage, asked) := [object.union(of(method, damage), object.filter(asked, ["kg"])) |
	input.heeling != []
	count(prescribed) > 0
	some method in methods(asked)
]

methods(asked) := {asked.method} if {
	asked.method
} else := prescribed
