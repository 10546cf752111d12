package lib.service_test

import data.lib.example
import data.lib.service

run(changes) := result if result := service with input as example.facts(changes)

areas := {"service.sea_areas": [{"significant_wave_height": 2}, {"significant_wave_height": 3.1}]}

test_territories_count_as_their_state if {
	run(example.ports(["AX", "SE", "FO"])).regular_ports == {"FI", "FO", "SE"}
	run({"service.single_voyage": ["RE"]}).single_voyage_ports == {"FR"}
	service.names({"SE", "FI"}) == "FI, SE"
}

test_the_highest_wave_height_counts if {
	run([areas, example.waves(2.5)]).wave_height == 3.1
	run([areas, example.waves(3.5)]).wave_height == 3.5
	run([areas, {"certificate": {"significant_wave_height": 3.6}}]).wave_height == 3.6
	run(example.waves(0)).wave_height == 0
}

test_a_certificate_alone_gives_no_wave_height if {
	not run({"certificate": {"significant_wave_height": 2}}).wave_height
}

test_a_seasonal_height_needs_an_agreement if {
	run([areas, {"service.season": {"significant_wave_height": 1.8}}]).wave_height == 3.1
	run([areas, {"service.season": {"significant_wave_height": 1.8, "agreement": "A-1"}}]).wave_height == 1.8
	run([areas, {"service.season": {"agreement": "A-1"}}]).wave_height == 3.1
}
