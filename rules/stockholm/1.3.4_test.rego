package stockholm.sea_area_test

import data.lib.example
import data.stockholm.sea_area

run(changes) := result if result := sea_area with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

areas := {"service.sea_areas": [
	{"name": "Kattegat", "significant_wave_height": 2.5, "source": "annex 1"},
	{"name": "Sound", "significant_wave_height": 1.5},
]}

test_each_area_needs_its_source if {
	judged(areas) == [["pass", "service.sea_areas[0]"], ["undecided", "service.sea_areas[1].source"]]
	run(areas).findings[0].message == "2.5 m, from annex 1"
}

test_a_reduction_needs_an_area if {
	judged(example.waves(3.99)) == [["undecided", "service.sea_areas"]]
	judged(example.waves(4)) == "exempt"
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
