package submission.density_test

import data.lib.example
import data.submission.density
import data.submission.honest

run(changes) := result if result := density with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

test_density if {
	named({}) == []
	named({"water_density": 1.03}) == []
	named({"water_density": 1.031}) == ["water_density"]
	named([honest.trawler, {"water_density": 1.3}]) == []
}

test_intact_stability_alone if {
	coaster := [honest.cargo_ship, example.built("2011-01-01"), {"particulars.length": 60}]
	named([coaster, {"water_density": 1.3}]) == ["water_density"]
}
