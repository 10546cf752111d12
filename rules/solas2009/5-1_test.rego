package solas2009.limit_curve_test

import data.lib.example
import data.lib.studies
import data.solas2009.limit_curve

run(changes) := result if result := limit_curve with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := limit_curve.workings(subject) with input as studies.facts(changes)
}

cruise(draught, gm) := judged([studies.of_2009, studies.in_service(draught, gm)])

two_trims := studies.indices([studies.calculation(0, 0.9, 0.9), studies.calculation(1, 0.9, 0.9)])

trimmed(edition, by) := judged([edition, two_trims, studies.in_service(5, 2), {"conditions.3.trim": by}])

test_straight_between_the_draughts if {
	cruise(4.8, 1.75) == [["pass", 1.75, 1.75]]
	cruise(4.8, 1.749) == [["fail", 1.749, 1.75]]
	cruise(4.2, 2.5) == [["pass", 2.5, 2.5]]
	cruise(5.1, 2) == [["pass", 2, 2]]
	cruise(3.9, 2) == [["fail", 2, 3]]
}

test_the_nearest_trim_in_2009_and_the_envelope_later if {
	trimmed(studies.of_2009, 0.4) == [["pass", 2, 2]]
	trimmed(studies.of_2009, 0.6) == [["fail", 2, 3]]
	trimmed(studies.of_2020, 0.4) == [["fail", 2, 3]]
}

test_a_trial_kg_is_judged_at_a_subdivision_draught_too if {
	judged(studies.of_2009) == "exempt"
	judged([studies.of_2009, {"conditions.1.trial": true}]) == [["pass", 2, 2]]
}

test_the_curve_needs_the_index if {
	judged([studies.of_2009, studies.in_service(5, 2), studies.attained(0.5, 0.9)]) == [["undecided", 2, 2]]
	judged([studies.of_2009, studies.in_service(5, 2), {"ship.crew": null}]) == [["undecided", 2, 2]]
	judged([studies.of_2009, studies.in_service(5, 2), {"indices": []}]) == "exempt"
	judged([studies.of_2009, studies.in_service(5, 2), {"conditions.3.gm": null}]) == "silent"
	judged([studies.in_service(5, 2), {"ship.type": "oil-tanker"}]) == "exempt"
}

test_unconfirmed_with_the_index if {
	run(studies.of_2020).unconfirmed
	not run(studies.of_2009).unconfirmed
}

test_workings if {
	steps_of({}, studies.of_2009)["index at dl, trim 0.10 m"] == 0.95
}
