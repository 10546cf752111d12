package eu_2003_25.season_test

import data.eu_2003_25.season
import data.lib.example

run(changes) := result if result := season with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

# The statuses by quantity, for a summer season with some changes.
statuses(changes) := {found.quantity.name: found.status |
	given := object.union({"from": "05-01", "to": "09-30", "starts": "2012-05-01"}, changes)
	some found in run({"service.season": given}).findings
}

test_all_year if {
	judged({}) == "exempt"
}

test_at_most_six_months if {
	statuses({"to": "10-31"}).season_length == "pass"
	statuses({"to": "11-01"}).season_length == "fail"
	statuses({"from": "11-01", "to": "04-30"}).season_length == "pass"
	statuses({"from": "11-01", "to": "05-01"}).season_length == "fail"
	statuses({"from": "02-29", "to": "06-30"}).season_length == "pass"
}

test_three_months_of_notice if {
	statuses({"notified": "2012-02-01"}).notice == "pass"
	statuses({"notified": "2012-02-02"}).notice == "fail"
	statuses({}).notice == "undecided"
}

test_one_month_for_an_extra_ship if {
	statuses({"extra_ship": true, "notified": "2012-04-01"}) == {"notice": "pass"}
	statuses({"extra_ship": true, "notified": "2012-04-02"}) == {"notice": "fail"}
}

test_notice_in_words if {
	run({"service.season": {"from": "05-01", "to": "09-30", "extra_ship": true}}).notice_period == "a month"
	run({"service.season": {"from": "05-01", "to": "09-30"}}).notice_period == "3 months"
}

test_seasonal_wave_height if {
	statuses({"significant_wave_height": 2, "agreement": "A-1"}).seasonal_wave_height == "pass"
	statuses({"significant_wave_height": 2}).seasonal_wave_height == "undecided"
}
