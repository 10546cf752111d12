package solas92_cargo.limit_curve_test

import data.lib.example
import data.lib.studies
import data.solas92_cargo.limit_curve

run(changes) := result if result := limit_curve with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := limit_curve.workings(subject) with input as studies.facts(changes)
}

test_straight_between_the_load_lines_and_level_under_them if {
	judged(studies.in_service(4.8, 1.75)) == [["pass", 3, 1.5], ["pass", 1.75, 1.75]]
	judged(studies.in_service(4.8, 1.749))[1] == ["fail", 1.749, 1.75]
}

test_the_curve_needs_the_index if {
	judged(studies.attained(0.4, 0.4)) == [["undecided", 3, 1.5]]
	judged({"indices": []}) == "exempt"
	judged({"conditions.0": null}) == "exempt"
	judged({"conditions.0.gm": null}) == "silent"
}

test_workings if {
	steps_of({}, {})["index at dp, trim 0.00 m"] == 0.9
}
