package solas90.large_ro_ro_test

import data.lib.example
import data.solas90.large_ro_ro

run(changes) := result if result := large_ro_ro with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := large_ro_ro.workings(subject) with input as example.facts(changes)
}

older(a_amax, persons, keel) := [example.old_ferry("1997-07-01", a_amax), example.persons(persons), example.built(keel)]

deadline(a_amax, persons, keel) := run(older(a_amax, persons, keel)).dormant.due

by_a_amax(a_amax) := run(older(a_amax, 1500, "1970-01-01")).dates[0]

by_persons(persons) := deadline(0.8, persons, "1970-01-01")

test_two_compartments if {
	judged({"plan.compartments": 2}) == [["pass", 2, 2]]
	judged({"plan.compartments": 1}) == [["fail", 1, 2]]
	judged({"damage": null}) == "silent"
}

test_from_400_persons if {
	run(example.persons(400)).binding
	judged(example.persons(399)) == "exempt"
	judged({"ship.passengers": 399, "ship.crew": null}) == [["undecided", "ship.crew"]]
	judged({"ship.type": "passenger"}) == "exempt"
}

test_a_new_ship_has_no_deadline if {
	run([example.built("1997-07-01"), example.on("1997-07-01")]).binding
	not run([example.built("1997-07-01"), example.on("1997-06-30")]).binding
	deadline(0.8, 1500, "1997-06-30") == "2017-06-30"
}

test_the_latest_of_three_dates if {
	deadline(0.92, 1200, "1985-06-01") == "2006-10-01"
	deadline(0.98, 1600, "1995-03-01") == "2015-03-01"
	deadline(0.8, 500, "1975-01-01") == "2010-10-01"
}

test_date_by_a_amax if {
	by_a_amax(0.849) == "1998-10-01"
	[by_a_amax(0.85), by_a_amax(0.899)] == ["2000-10-01", "2000-10-01"]
	[by_a_amax(0.9), by_a_amax(0.949)] == ["2002-10-01", "2002-10-01"]
	[by_a_amax(0.95), by_a_amax(0.974)] == ["2004-10-01", "2004-10-01"]
	by_a_amax(0.975) == "2010-10-01"
}

test_date_by_persons if {
	by_persons(1500) == "2002-10-01"
	[by_persons(1499), by_persons(1000)] == ["2006-10-01", "2006-10-01"]
	[by_persons(999), by_persons(600)] == ["2008-10-01", "2008-10-01"]
	[by_persons(599), by_persons(400)] == ["2010-10-01", "2010-10-01"]
}

test_age_runs_from_conversion if {
	converted := {"ship.conversion": {"from": "passenger", "started": "1994-02-01"}}
	run([example.old_ferry("2000-01-01", 0.8), converted]).deadline == "2014-02-01"
}

test_binding_on_the_deadline if {
	not run(example.old_ferry("2008-09-30", 0.92)).binding
	run(example.old_ferry("2008-10-01", 0.92)).binding
}

test_a_missing_fact_that_could_move_the_deadline if {
	judged(example.old_ferry("2008-10-01", null)) == [["undecided", "ship.a_amax"]]
	judged(example.old_ferry("2010-09-30", null)) == [["undecided", "ship.a_amax"]]
	judged(example.old_ferry("2010-10-01", null)) == [["pass", 2, 2]]
	judged([example.old_ferry("2005-06-01", 0.8), {"ship.crew": null}]) == [["undecided", "ship.crew"]]
	judged([example.old_ferry("2010-10-01", 0.8), {"ship.crew": null}]) == [["pass", 2, 2]]
}

test_workings if {
	steps := steps_of({}, example.old_ferry("2000-01-01", 0.92))
	steps == {"persons": [640, "the deadline is the latest of 2002-10-01, 2008-10-01, 2005-06-01"]}
}
