package italy_circ446.permeability_test

import data.italy_circ446.permeability
import data.lib.example
import data.lib.studies

run(changes) := result if result := permeability with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := permeability.workings(subject) with input as studies.facts(changes)
}

test_flooded_over_whole_volume if {
	judged(studies.long_hold) == ["pass"]
	run(studies.long_hold).findings[0].actual == 0.3
	judged([studies.long_hold, {"survey.long_holds.0.flooded_volume": null}]) == "silent"
}

test_workings if {
	steps_of({"id": "hold"}, studies.long_hold) == {"flooded volume": 1800, "volume of the compartment": 6000}
}
