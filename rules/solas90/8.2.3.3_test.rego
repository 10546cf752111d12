package solas90.lever_test

import data.lib.example
import data.solas90.lever

run(changes) := result if {
	result := lever with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := lever.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

# 900 t·m / 12000 t + 0.04 = 0.115 m
test_crowding_governs if {
	judged({}) == [["pass", 0.2, 0.115]]
	judged({"dry.gz_max": 0.115}) == [["pass", 0.115, 0.115]]
	judged({"dry.gz_max": 0.1149}) == [["fail", 0.1149, 0.115]]
}

# 397.55 t·m of wind asks for only 0.0731 m.
test_the_floor_governs if {
	judged({"moments.passengers": 100, "dry.gz_max": 0.1}) == [["pass", 0.1, 0.1]]
	judged({"moments.passengers": 100, "dry.gz_max": 0.0999}) == [["fail", 0.0999, 0.1]]
}

test_the_greatest_moment_counts_and_not_the_sum if {
	judged({"moments.wind": 1200}) == [["pass", 0.2, 0.14]]
	judged({"moments.survival_craft": 2400}) == [["fail", 0.2, 0.24]]
}

test_a_missing_moment_never_passes if {
	judged({"moments.wind": null}) == [["undecided", 0.2, 0.115]]
	judged({"moments.wind": null, "dry.gz_max": 0.11}) == [["fail", 0.11, 0.115]]
	judged({"moments.side": "starboard"}) == "silent"
	judged({"heeling": []}) == "silent"
}

test_ships_from_before_solas90 if {
	judged([example.built("1990-04-28"), {"ship.type": "passenger"}]) == "exempt"
	run([example.old_ferry("1998-06-30", 0.92), example.ports([])]).dormant.due == "2002-10-01"
}

test_workings if {
	steps_of(example.subject, {})["required lever"] == [0.115, "max(0.1, 900.0 t·m / 12000.0 t + 0.04)"]
}
