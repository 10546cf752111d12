package circ574.ratio_test

import data.circ574.ratio
import data.lib.example
import data.lib.studies

run(changes) := result if result := ratio with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := ratio.workings(subject) with input as studies.facts(changes)
}

readings(ratios) := [{"name": $"reading {i}", "a": r / 2, "a_max": 0.5, "ratio": r} | some i, r in ratios]

computed(day, ratios) := [example.old_ferry(day, null), {"a_amax": {"notional_kg": 8.5, "readings": readings(ratios)}}]

in_2000(ratios, changes) := array.concat(computed("2000-01-01", ratios), [changes])

test_the_lowest_reading_counts if {
	judged(in_2000([0.94, 0.9], {})) == ["pass"]
	run(in_2000([0.94, 0.9], {})).findings[0].actual == 0.9
	run(in_2000([0.94], {"ship.a_amax": 0.91})).findings[0].actual == 0.91
}

test_readings_in_different_bands if {
	judged(in_2000([0.9509, 0.8709], {})) == ["undecided"]
	judged(in_2000([0.9, 0.8999], {})) == ["undecided"]
	judged(in_2000([0.94], {"ship.a_amax": 0.95})) == ["undecided"]
}

test_the_bands_of_the_first_timetable_count_while_it_holds if {
	judged(computed("1997-06-30", [0.74, 0.75])) == ["undecided"]
	judged(computed("1997-07-01", [0.74, 0.75])) == ["pass"]
}

test_missing_evidence if {
	judged(in_2000([], {})) == ["undecided"]
	judged(example.old_ferry("2000-01-01", 0.9)) == [["undecided", "ship.passengers"]]
	judged(in_2000([0.9], {"moments.wind": null})) == [["undecided", "heeling_moments"]]
}

test_after_the_last_deadline if {
	judged(computed("2010-09-30", [0.9])) == ["pass"]
	judged(computed("2010-10-01", [0.9])) == "exempt"
}

test_plan if {
	plan := run(in_2000([0.9], {})).plan
	by_use := {row.use: row.value | some row in plan.permeabilities}
	[by_use["ro-ro"], by_use["dry-cargo"], by_use.container, by_use.liquid] == [0.9, 0.95, 0.95, 0.95]
	object.remove(plan.damage, {"stages"}) == {"length": 6, "penetration": 4, "compartments": 1}
	plan.draught_band == 0.05
	plan.survival == {"range": 15, "lever": 0.1, "area": 0.015, "factor": 2.58, "heel": [7, 20], "stage_heel": 20}
	not run(in_2000([0.9], {"ship.passengers": null})).plan
}

test_workings if {
	steps_of({}, in_2000([0.9], {})) == {"notional KG": 8.5, "reading 0": 0.9}
}
