package submission.voyage_test

import data.lib.example
import data.submission.honest
import data.submission.voyage

run(changes) := result if result := voyage with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

short_of_boats(changes) := honest.fields(result) if result := voyage with input as honest.subdivided(changes)

test_honest if {
	named({}) == []
	short_of_boats({}) == []
}

# 75 % of 640 is 480.
test_lifeboats if {
	short_of_boats({"ship.lifeboat_capacity": 480}) == []
	short_of_boats({"ship.lifeboat_capacity": 479}) == ["service.voyage"]
	short_of_boats({"ship.lifeboat_capacity": 479, "service.voyage": "short-international"}) == []
}

# At 200 m the ordinary factor is under 0.50 already.
test_lifeboats_that_ease_no_factor if {
	short_of_boats({"ship.lifeboat_capacity": 200, "particulars.waterline_length": 200}) == []
}

test_lifeboats_not_stated if {
	named({"ship.lifeboat_capacity": null}) == ["ship.lifeboat_capacity"]
	named({"ship.crew": null}) == ["ship.crew"]
	named({"ship.lifeboat_capacity": null, "ship.gross_tonnage": 499, "ship.passengers": 100}) == []
}

test_great_lakes if {
	named({"service.great_lakes": true}) == ["service.great_lakes"]
	named([example.ports(["CA", "US"]), {"service.great_lakes": true}]) == []
	named([example.ports([]), {"service.great_lakes": true, "service.single_voyage": ["BM"]}]) == ["service.great_lakes"]
}

domestic(states) := [example.ports(["GR"]), {"service.voyage": "domestic", "service.single_voyage": states}]

test_a_domestic_ship_abroad if {
	named(domestic(["GR"])) == []
	named(domestic(["TR"])) == ["service.single_voyage"]
}

test_an_international_service_in_one_country if {
	named(example.ports(["MA", "MA"])) == ["service.regular_service"]
	named(example.ports(["MA", "TN"])) == []
	named(example.ports(["AX", "FI"])) == []
	named(example.ports(["SE"])) == []
}

test_no_regular_service if {
	named(example.ports([])) == []
	named([example.ports([]), {"service.eu_option": "section-a"}]) == ["service.regular_service"]
	named([example.ports([]), {"service.stockholm_area": false}]) == []
}

test_stockholm_area if {
	outside := {"service.stockholm_area": false}
	named([example.ports(["EE", "RU"]), outside]) == ["service.stockholm_area"]
	named([example.ports(["ES", "FR"]), outside]) == []
	named([example.ports(["EE", "RU"]), outside, {"ship.flag": "EE"}]) == []
}
