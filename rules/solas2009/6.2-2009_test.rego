package solas2009.required_2009_test

import data.lib.example
import data.lib.studies
import data.solas2009.required_2009

run(changes) := result if result := required_2009 with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := required_2009.workings(subject) with input as studies.facts(changes)
}

cargo(ls) := steps_of({}, [example.cargo_ship, {"particulars.subdivision_length": ls}]).R

passenger(ls, n1, n2) := steps_of({}, [
	example.persons(n1 + n2),
	{"particulars.subdivision_length": ls, "ship.lifeboat_capacity": n1},
]).R

test_cargo_vectors if {
	[cargo(80), cargo(90), cargo(100)] == [0.393939, 0.444926, 0.492063]
	[cargo(150), cargo(200), cargo(300)] == [0.576159, 0.636364, 0.716814]
	[cargo(99.5), cargo(100.5)] == [0.489801, 0.493069]
}

test_passenger_vectors if {
	passenger(120, 300, 100) == 0.698704
	passenger(180, 750, 1250) == 0.787505
	passenger(300, 4500, 1500) == 0.854121
}

test_spare_lifeboat_places_do_not_count if {
	run({"ship.lifeboat_capacity": 1000}).n == 640
}

test_findings if {
	judged({}) == ["pass"]
	judged({"ship.lifeboat_capacity": null}) == ["not-applicable"]
	judged({"ship.type": "oil-tanker"}) == "exempt"
}
