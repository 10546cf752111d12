package solas90.first_upgrade_test

import data.lib.example
import data.solas90.first_upgrade

run(changes) := result if result := first_upgrade with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

deadline(a_amax) := run(example.old_ferry("1994-10-01", a_amax)).deadline

test_timetable if {
	deadline(0.699) == "1994-10-01"
	[deadline(0.7), deadline(0.749)] == ["1996-10-01", "1996-10-01"]
	[deadline(0.75), deadline(0.849)] == ["1998-10-01", "1998-10-01"]
	[deadline(0.85), deadline(0.899)] == ["2000-10-01", "2000-10-01"]
	[deadline(0.9), deadline(0.949)] == ["2005-10-01", "2005-10-01"]
}

test_standing if {
	run(example.old_ferry("1996-09-30", 0.72)).findings[0].due == "1996-10-01"
	not run(example.old_ferry("1996-10-01", 0.72)).findings[0].due
	judged(example.old_ferry("1996-10-01", null)) == [["undecided", "ship.a_amax"]]
}

test_exempt if {
	judged(example.old_ferry("1996-01-01", 0.95)) == "exempt"
	judged([example.built("1990-04-29"), example.on("1996-01-01")]) == "exempt"
}
