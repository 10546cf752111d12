package solas2009.auxiliary_steering_test

import data.lib.example
import data.lib.outfit
import data.solas2009.auxiliary_steering

run(changes) := result if result := auxiliary_steering with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_at_the_limits if {
	judged({}) == [
		["pass", 15, 15], ["pass", 60, 60],
		["pass", "steering_gear.auxiliary.power_operated"], ["pass", 10, 10],
	]
	judged({"ship.service_speed": 12, "gear.auxiliary.speed": 7})[3] == ["pass", 7, 7]
}

test_past_them if {
	judged({"gear.auxiliary.angle": 14.9})[0][0] == "fail"
	judged({"gear.auxiliary.time": 60.1})[1][0] == "fail"
	judged({"gear.auxiliary.speed": 9.9})[3][0] == "fail"
	judged({"ship.service_speed": null})[3][0] == "undecided"
}

test_power_for_a_large_stock if {
	statuses({"gear.auxiliary.power_operated": false, "gear.stock_diameter": 230}) == {"pass"}
	judged({"gear.auxiliary.power_operated": false, "gear.stock_diameter": 230.1})[2][0] == "fail"
}

test_no_auxiliary_gear if {
	judged({"gear.auxiliary": null}) == "exempt"
}

test_without_the_section if {
	run({"steering_gear": null}).exempt == "steering_gear is not given: see 29.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
