package eu_2008_draft.verification_test

import data.eu_2008_draft.verification
import data.lib.example
import data.lib.studies

run(changes) := result if result := verification with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := verification.workings(subject) with input as studies.facts(changes)
}

# R is 1 − 5000 / (104 + 2.5 × 640 + 15225), whichever edition the ship is built to.

test_solas_2009_as_well if {
	studies.statuses(run(studies.of_2020)) == {"pass"}
	studies.on("attained_index", run([studies.of_2020, studies.attained(0.7046, 0.9)])) == [["fail", 0.7046, 0.704649]]
	studies.on("attained_index", run([studies.of_2020, {"ship.crew": null}])) == [["undecided", "ship.crew"]]
	judged([studies.of_2020, {"indices": []}]) == "silent"
}

test_workings if {
	steps_of({}, studies.of_2009)["index at ds, trim 0.00 m"] == 0.95
}
