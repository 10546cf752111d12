package solas2009.main_steering_test

import data.lib.example
import data.lib.outfit
import data.solas2009.main_steering

run(changes) := result if result := main_steering with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_at_the_limits if {
	judged({}) == [
		["pass", 35, 35], ["pass", 28, 28], ["pass", "steering_gear.main.power_operated"],
		["pass", 20, 20], ["pass", "declarations[12]"],
	]
}

test_past_them if {
	judged({"gear.main.angle": 34.9})[0][0] == "fail"
	judged({"gear.main.time": 28.1})[1][0] == "fail"
	judged({"gear.main.speed": 19.9})[3][0] == "fail"
	judged({"ship.service_speed": null})[3] == ["undecided", "ship.service_speed"]
}

test_power_for_a_large_stock if {
	statuses({"gear.main.power_operated": false, "gear.stock_diameter": 120}) == {"pass"}
	judged({"gear.main.power_operated": false, "gear.stock_diameter": 120.1})[2][0] == "fail"
}

test_without_the_section if {
	run({"steering_gear": null}).exempt == "steering_gear is not given: see 29.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
