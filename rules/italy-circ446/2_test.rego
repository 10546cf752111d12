package italy_circ446.conditions_test

import data.italy_circ446.conditions
import data.lib.example
import data.lib.studies

run(changes) := result if result := conditions with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := conditions.workings(subject) with input as studies.facts(changes)
}

hold(distance, spacing) := [
	studies.long_hold,
	{"survey.long_holds.0.shell_distance": distance, "survey.long_holds.0.least_spacing": spacing},
]

test_both_distances_must_exceed_their_limits if {
	judged(hold(4.01, 6.01)) == [["pass", 4.01, 4], ["pass", 6.01, 6]]
	judged(hold(4, 6)) == [["fail", 4, 4], ["fail", 6, 6]]
	judged(hold(3.9, 5.9)) == [["fail", 3.9, 4], ["fail", 5.9, 6]]
	judged(hold(null, 7)) == "silent"
}

test_the_ship_of_the_circular if {
	steps_of({}, {"particulars.waterline_length": 171})["damage length"] == 8.13
}
