package eu_2003_25.route_test

import data.eu_2003_25.route
import data.lib.example

run(changes) := result if result := route with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

areas := {"service.sea_areas": [{"significant_wave_height": 2}, {"significant_wave_height": 3.1}]}

test_the_highest_area_counts if {
	judged(areas) == [["pass", 3.1, 3.1]]
	judged([areas, example.waves(3.2)]) == [["pass", 3.2, 3.1]]
	judged([areas, example.waves(3.09)]) == [["fail", 3.09, 3.1]]
	judged(example.waves(1.51)) == ["not-applicable"]
}

test_sheltered_waters_need_their_evidence_here if {
	judged(example.waves(1.5)) == [["undecided", "service.sea_areas"]]
	sound := {"service.sea_areas": [{"name": "Sound", "significant_wave_height": 1.5, "source": "list"}]}
	judged(sound) == [["pass", "service.sea_areas[0]"]]
}

test_no_wave_height_is_relied_on if {
	judged({}) == "exempt"
	judged([areas, example.new_ferry, example.persons(1351)]) == "exempt"
	run([areas, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
