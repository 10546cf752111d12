package plan.programme_test

import data.lib.example
import data.lib.trial
import data.plan.programme

methods(asked, changes) := result.methods if result := programme.of(asked) with input as trial.facts(changes)

scaled(figures) := {f.name: [example.rounded(f.full), example.rounded(f.model)] | some f in figures}

planned(asked, changes) := result.model_tests if {
	result := data.plan.model_test(asked) with input as trial.facts(changes)
		with data.plan.standard_known as true
		with data.solas90.factor.value as 1
}

test_the_smallest_model if {
	[[m.scale, m.smallest_scale] | some m in methods({}, {})] == [[33, 33.33], [33, 33.33]]
	[m.scale | some m in methods({}, {"dimensions.forward_perpendicular": 168})] == [56, 40]
}

test_sizes_by_froude if {
	scaled(methods({"scale": 25}, {})[1].sizes) == {
		"length between perpendiculars": [100, 4], "opening width at the waterline": [6, 0.24], "opening depth": [4, 0.16],
		"least duration of a run": [1800, 360], "least height above the deck": [6.15, 0.246],
		"least radius of gyration in roll": [7, 0.28], "greatest radius of gyration in roll": [8, 0.32],
		"least radius of gyration in pitch": [22, 0.88], "greatest radius of gyration in pitch": [27.5, 1.1],
		"least basin width": [150, 6], "least basin depth": [25, 1],
	}
}

test_seas if {
	[original, revised] := methods({"scale": 25}, {})
	[[sea.gamma, sea.runs] | some sea in array.concat(original.seas, revised.seas)] == [[3.3, 5], [1, 5], [3.3, 10]]
	scaled(revised.seas[0].figures) == {"Hs": [4, 0.16], "Tp": [8, 1.6], "Tz": [6.225681, 1.245136]}
	scaled(original.seas[1].figures)["Tp: the damaged roll period, at most"] == [12, 2.4]
}

test_heel_and_opening if {
	[[m.damages[0].test_heel, m.opening_slope] | some m in methods({}, {})] == [[2, 0], [4, 15]]
}

test_the_methods_that_are_planned if {
	[[t.method, t.kg] | some t in planned({"kg": 9}, {})] == [["original", 9], ["revised", 9]]
	[t.heeling_moment | some t in planned({"method": "revised"}, {})] == [502.45]
	[t.method | some t in planned({}, example.ports(["IT", "MT"]))] == ["revised"]
	planned({"method": "revised"}, example.cargo_ship) == []
}

test_a_check_and_a_notification_take_the_submitted_tests if {
	[check, notification] := [data.plan.check, data.plan.notification] with input as trial.facts({})
		with data.plan.standard_known as true
		with data.solas90.factor.value as 1
	[[t.kg, t.anchor_draught] | some t in check.model_tests] == [[9, 3.8], [9, 3.8]]
	check.arrangement
	notification.tested_wave_height == 4
}
