package solas90.upgrade_test

import data.lib.example
import data.solas90.upgrade

run(changes) := result if result := upgrade with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := upgrade.workings(subject) with input as example.facts(changes)
}

deadline(a_amax) := run(example.old_ferry("1997-07-01", a_amax)).findings[0].due

test_timetable if {
	deadline(0.849) == "1998-10-01"
	[deadline(0.85), deadline(0.899)] == ["2000-10-01", "2000-10-01"]
	[deadline(0.9), deadline(0.949)] == ["2002-10-01", "2002-10-01"]
	[deadline(0.95), deadline(0.974)] == ["2004-10-01", "2004-10-01"]
	[deadline(0.975), deadline(1)] == ["2005-10-01", "2005-10-01"]
}

test_solas90_binds_from_the_deadline if {
	run(example.old_ferry("2002-09-30", 0.92)).deferral.due == "2002-10-01"
	not run(example.old_ferry("2002-09-30", 0.92)).meets_solas90
	run(example.old_ferry("2002-10-01", 0.92)).meets_solas90
	judged(example.old_ferry("2002-10-01", 0.92)) == ["not-applicable"]
}

test_before_it_the_first_timetable_held if {
	run(example.old_ferry("1997-06-30", 0.92)).deadline == "2005-10-01"
	run(example.old_ferry("1997-06-30", 0.95)).out_of_reach == "built before 1990-04-29, and no upgrade is required of it"
	run(example.old_ferry("1994-09-30", 0.6)).out_of_reach
}

test_without_a_amax if {
	run(example.old_ferry("1998-01-01", null)).deadline == "1998-10-01"
	judged(example.old_ferry("2005-09-30", null)) == [["undecided", "ship.a_amax"]]
	judged(example.old_ferry("2005-10-01", null)) == ["not-applicable"]
}

test_other_ships if {
	judged(example.built("1990-04-28")) == ["not-applicable"]
	judged(example.built("1990-04-29")) == "exempt"
	judged([example.built("1985-06-01"), {"ship.type": "passenger"}]) == "exempt"
	run(example.cargo_ship).out_of_reach == "it covers passenger ships only"
}

test_workings if {
	steps_of({}, example.old_ferry("2000-01-01", 0.92)) == {"A/Amax": [0.92, "sets the deadline 2002-10-01"]}
	steps_of({}, {"ship.a_amax": 0.92}) == {}
}
