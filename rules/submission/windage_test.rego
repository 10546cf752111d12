package submission.windage_test

import data.lib.example
import data.submission.honest
import data.submission.windage

run(changes) := result if result := windage with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

# The hull's own side has 800 m² at an arm of 6 m.
drawn(area) := {"wind_profile": [[0, 0], [100, 14]], "survey.windage.0.profile": {"area": area, "arm": 6}}

test_against_the_hull if {
	named({}) == []
	named(drawn(760)) == []
	named(drawn(759)) == ["wind_profile"]
}

test_a_cargo_ship_needs_it_for_intact_stability_only if {
	named([honest.cargo_ship, drawn(759)]) == []
	named([honest.cargo_ship, example.built("2011-01-01"), drawn(759)]) == ["wind_profile"]
}

test_against_the_uppermost_deck if {
	named([drawn(800), {"emergency_power": {"uppermost_deck": 14}}]) == []
	named([drawn(800), {"emergency_power": {"uppermost_deck": 14.1}}]) == ["wind_profile"]
}
