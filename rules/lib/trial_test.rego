# METADATA
# description: >-
#   The example ferry with an accepted model test by each method, in waves of 4 m at 1:25. The steep sea then has
#   Tp 8 s, and the model is 4 m long.
package lib.trial

import data.lib.example
import data.lib.outfit

figures := {
	"minutes": 30, "hs": 4, "tp": 8, "tz": 6.2, "greatest_roll": 30, "steady_heel": 20, "final_heel": 3,
}

run(i, spectrum) := {"id": $"R{i}", "wave_train": $"T{i}", "spectrum": spectrum, "stationary": true}

spectra := {
	"original": [{true: "steep", false: "resonant"}[i < 6] | some i in numbers.range(1, 10)],
	"revised": ["steep" | some _ in numbers.range(1, 10)],
}

submitted(method, slope) := {
	"id": method, "method": method, "significant_wave_height": 4, "scale": 25, "draught": 5, "kg": 9,
	"model": {
		"true_to_ship": true, "opening_slope": slope, "opening_width": 0.24, "opening_depth": 0.16,
		"height_above_deck": 0.246, "hull_thickness": 4, "draught_errors": [0, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1],
		"roll_radius": 0.3, "pitch_radius": 1, "least_duct_area": 500,
	},
	"basin": {"width": 6, "depth": 1, "first_probe_at_model": true, "probes": [probe, probe, probe]},
	"free_in_beam_seas": true, "lines_follow_drift": true,
	"damages": [{
		"id": "D", "flooded": ["deck", "engine"], "heel": 4, "roll_period": 8,
		"runs": [run(i, spectrum) | some i, spectrum in spectra[method]],
	}],
	"programme_approval": "P-1", "report": "R-1", "video": "V-1", "witnessed_by": "W", "sent_to_imo": "L-1",
	"certificate_entry": "item 7",
	"report_holds": ["damage-calculations", "model-drawings", "inclining-and-radii", "wave-spectra", "motion-records"],
}

probe := {"hs": 0.16, "tp": 1.6}

measured(method) := {
	"plan": {"method": method, "damage": {"length": 6, "penetration": 4}, "heeling_moment": 500, "anchor_draught": 3.8},
	"loading": {"draught": 5, "trim": 0, "gm": 2}, "length_overall": 110, "anchor_gm": 1.4, "worse_conditions": [],
	"damages": [{
		"role": "worst", "flooded": ["deck", "engine"], "side": "port", "heel": 2, "heel_under_moment": 4, "tested": "D",
	}],
	"runs": [{"id": one.id, "damage": "D", "field": "run", "figures": figures} |
		some one in submitted(method, 0).damages[0].runs
	],
}

decision(instrument, clause, kind) := {"instrument": instrument, "clause": clause, "kind": kind}

acceptances := [decision("stockholm", "1.4", "permission"), decision("eu-2003-25", "1.4", "permission")]

ferry := object.union(example.ferry, {
	"submission": {
		"ship": {"name": "Ferry"},
		"dimensions": {"aft_perpendicular": 0, "forward_perpendicular": 100, "lightship_draught": 3},
		"model_tests": [submitted("original", 0), submitted("revised", 15)],
		"certificate": {"significant_wave_height": 4},
		"declarations": [{"matter": "water-on-deck-information", "reference": "D-1"}],
		"decisions": acceptances,
	},
	"particulars": {"draught": 5},
	"conditions": [{"id": "dl", "draught": 4.4, "gm": 1.7}, {"id": "ds", "draught": 5, "gm": 2, "displacement": 12000}],
	"model_tests": [measured("original"), measured("revised")],
})

shortcuts := {
	"original": "submission/model_tests/0",
	"original_facts": "model_tests/0",
	"original_run": "model_tests/0/runs/0/figures",
	"revised": "submission/model_tests/1",
	"revised_facts": "model_tests/1",
	"revised_run": "model_tests/1/runs/0/figures",
}

# METADATA
# description: The ferry with changes, which are written as for example.facts.
facts(changes) := outfit.patched(ferry, object.union(example.shortcuts, shortcuts), changes)

untested := {"submission.model_tests": null, "model_tests": []}
