package eu_2003_25.basin_model_test

import data.eu_2003_25.basin_model
import data.lib.example
import data.lib.trial

run(changes) := result if result := basin_model with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

model(key, value) := statuses({path: value}) if path := $"revised.model.{key}"

errors(first) := [first, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]

test_the_limits if {
	array.slice(judged({}), 5, 20) == [
		["pass", 0.246, 0.246], ["pass", 4, 4], ["pass", 12, 12], ["pass", 0, 0], ["pass", 2, 2],
		["pass", 0.3, 0.28], ["pass", 0.3, 0.32], ["pass", 1, 0.88], ["pass", 1, 1.1], ["pass", 500, 500],
	]
	statuses({}) == {"pass"}
}

test_past_them if {
	"fail" in model("opening_slope", 14.9)
	"fail" in model("height_above_deck", 0.245)
	"fail" in model("hull_thickness", 4.1)
	"fail" in model("draught_errors", errors(-0.1))
	"fail" in model("draught_errors", errors(2.1))
	"fail" in model("draught_errors", [1])
	"fail" in model("roll_radius", 0.279)
	"fail" in model("roll_radius", 0.321)
	"fail" in model("pitch_radius", 0.879)
	"fail" in model("pitch_radius", 1.101)
	"fail" in model("least_duct_area", 499)
}

test_three_metres_and_one_in_forty if {
	judged({})[0] == ["pass", 4, 3]
	judged({"dimensions.forward_perpendicular": 160, "revised.scale": 40})[0] == ["pass", 4, 4]
	judged({"dimensions.forward_perpendicular": 160, "revised.scale": 40.1})[0][0] == "fail"
}

test_superstructure_heights if {
	run({"particulars.length": 60}).superstructure == 1.8
	run({"particulars.length": 150}).superstructure == 2.3
}

test_side_casings if {
	casing := {"spaces.0.holds_water": true}
	judged([casing, {"revised.model.opening_at_casings": 25}])[15] == ["pass", 25, 25]
	judged(casing)[15][0] == "undecided"
}

test_missing if {
	model("draught_errors", null) == {"pass", "undecided"}
	model("draught_errors", []) == {"pass", "undecided"}
	model("roll_radius", null) == {"pass", "undecided"}
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
