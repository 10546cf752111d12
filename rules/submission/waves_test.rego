package submission.waves_test

import data.lib.example
import data.submission.honest
import data.submission.waves

run(changes) := result if result := waves with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

on_route(states, height) := named([example.ports(states), example.waves(height)])

test_open_sea if {
	named({}) == []
	on_route(["DE", "DK"], 1) == []
	every states in [["GB", "NO"], ["FR", "IE"], ["DK", "FO"], ["GB", "NL", "SE"]] {
		on_route(states, 2.5) == []
		on_route(states, 2.49) == ["service.significant_wave_height"]
	}
	on_route(["GB", "NL"], 2) == []
	on_route(["GB", "NL"], 1.99) == ["service.significant_wave_height"]
}

test_the_height_that_is_used if {
	calm := [example.ports(["GB", "NO"]), {"service.sea_areas": [{"significant_wave_height": 1.4}]}]
	named(calm) == ["service.sea_areas"]
	named([calm, {"certificate": {"significant_wave_height": 4}}]) == []
}

in_season(from, to, height) := named([example.waves(3), {"service.season": {
	"from": from, "to": to, "significant_wave_height": height, "agreement": "A-1",
}}])

test_season if {
	in_season("05-01", "09-30", 2) == []
	in_season("01-16", "01-14", 2) == []
	in_season("01-01", "12-31", 3) == []
	every days in [["01-01", "12-31"], ["10-01", "01-15"], ["01-15", "01-02"]] {
		in_season(days[0], days[1], 2) == ["service.season.significant_wave_height"]
	}
}

of_class(class, height) := named([example.waves(height), {"service.voyage": "domestic", "service.class": class}])

test_class if {
	[of_class("C", 2.5), of_class("D", 1.5), of_class("B", 4)] == [[], [], []]
	[of_class("C", 2.51), of_class("D", 1.51)] == [["service.class"], ["service.class"]]
}
