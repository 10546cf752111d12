package eu_2008_draft.sea_area_test

import data.eu_2008_draft.sea_area
import data.lib.example

run(changes) := result if result := sea_area with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_source_of_the_wave_height if {
	judged({}) == "exempt"
	judged(example.waves(2.75)) == [["undecided", "service.sea_areas"]]
}

test_a_seasonal_height_needs_an_agreement if {
	summer := {"service.season": {"from": "05-01", "to": "09-30", "significant_wave_height": 2}}
	judged([example.waves(2.75), summer])[1] == ["undecided", "service.season.agreement"]
	judged([summer, {"service.season.agreement": "A-1"}])[1] == "pass"
}
