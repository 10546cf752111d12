package is_code.weather_test

import data.is_code.weather
import data.lib.example
import data.lib.studies

run(changes) := result if result := weather with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := weather.workings(subject) with input as studies.facts(changes)
}

windy(changes) := judged([studies.intact, {"wind_profile": [[0, 0], [100, 0], [100, 20]]}, changes])

test_steady_heel if {
	windy({"intact.0.weather.steady.heel": 16})[0] == ["pass", 16, 16]
	windy({"intact.0.weather.steady.heel": 16.1, "intact.0.deck_edge_angle": 30})[0] == ["fail", 16.1, 16]
	windy({"intact.0.weather.steady.heel": 8, "intact.0.deck_edge_angle": 10})[0] == ["pass", 8, 8]
	windy({"intact.0.weather.steady.heel": 8.01, "intact.0.deck_edge_angle": 10})[0] == ["fail", 8.01, 8]
}

test_area_b_against_area_a if {
	windy({"intact.0.weather.roll.area_b": 0.1})[1] == ["pass", 0.1, 0.1]
	windy({"intact.0.weather.roll.area_b": 0.0999})[1] == ["fail", 0.0999, 0.1]
}

test_a_ship_that_the_wind_overturns_fails if {
	array.slice(windy({"intact.0.weather": {"steady": {"lever": 2}}}), 0, 2) == ["fail", "fail"]
}

test_missing_evidence if {
	judged(studies.intact) == [["undecided", "wind_profile"]]
	windy({"intact.0.weather": null}) == "silent"
}

test_loads if {
	[weather.pressure, weather.gust_factor] == [504, 1.5]
}

test_workings if {
	steps_of(studies.curve.subject, studies.intact)["roll period"] == 12
}
