package solas2009.heeling_test

import data.lib.example
import data.lib.studies
import data.solas2009.heeling

run(changes) := result if result := heeling with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := heeling.workings(subject) with input as studies.facts(changes)
}

test_figures if {
	run({}).plan.reserve == 0.04
	run({}).plan.loads == {
		"person_mass": 0.075, "crowd_density": 4, "crowd_arm": 0.45,
		"wind_pressure": 120, "gravity": 9806,
	}
}

test_every_moment_is_needed if {
	studies.statuses(run({})) == {"pass"}
	judged({"moments.wind": null})[2] == ["undecided", "heeling_moments.wind"]
}

test_passengers_by_formula if {
	found := run({"moments.passengers": null, "ship.passengers": 100, "particulars.breadth": 20}).findings[0]
	[found.status, found.actual] == ["pass", 67.5]
	run({"moments.passengers": null, "ship.passengers": null}).findings[0].status == "undecided"
}

test_exemptions if {
	judged(example.cargo_ship) == "exempt"
	judged({"ship.type": "oil-tanker"}) == "exempt"
}

test_workings if {
	steps_of({}, {})["passengers moment, ds, to port"] == 900
}
