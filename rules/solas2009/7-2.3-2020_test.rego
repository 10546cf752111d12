package solas2009.ro_ro_stage_test

import data.lib.example
import data.lib.studies
import data.solas2009.ro_ro_stage

run(changes) := result if result := ro_ro_stage with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

test_only_ro_ro_passenger_ships_from_2020 if {
	ro_ro_stage.used("solas2020") with input as studies.ferry
	not ro_ro_stage.used("solas2009") with input as studies.ferry
	not ro_ro_stage.used("solas2020") with input as studies.facts({"ship.type": "passenger"})
}

test_figures if {
	run({}).target == {"range": 20, "lever": 0.2}
	judged({}) == ["not-applicable"]
}
