package solas2009.required_2020_test

import data.lib.example
import data.lib.studies
import data.solas2009.required_2020

run(changes) := result if result := required_2020 with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := required_2020.workings(subject) with input as studies.facts(changes)
}

passenger(persons) := steps_of({}, example.persons(persons)).R

test_vectors if {
	[passenger(399), passenger(400), passenger(1000)] == [0.722, 0.722, 0.801156]
	[passenger(1350), passenger(1351), passenger(2000)] == [0.84733, 0.847353, 0.861081]
	[passenger(6000), passenger(6001), passenger(8000)] == [0.900556, 0.901369, 0.910577]
	passenger(401) == 0.722132
}

test_cargo_ships_as_in_2009 if {
	steps_of({}, [example.cargo_ship, {"particulars.subdivision_length": 150}]) == {"R": 0.576159}
}

test_findings if {
	judged({}) == ["pass"]
	judged({"ship.crew": null}) == ["not-applicable"]
	judged({"ship.type": "oil-tanker"}) == "exempt"
}
