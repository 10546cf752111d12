package solas2009.steering_test

import data.lib.example
import data.lib.outfit
import data.solas2009.steering

run(changes) := result if result := steering with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

alone(changes) := judged([{"gear.auxiliary": null}, changes])

test_with_an_auxiliary_gear if {
	judged({"gear.power_units": 1}) == [["pass", "steering_gear.auxiliary"], ["pass", "declarations[13]"]]
}

test_without_one if {
	alone({}) == [["pass", 2, 2], ["pass", 28, 28], ["pass", "declarations[13]"]]
	alone({"gear.power_units": 1})[0] == ["fail", 1, 2]
	alone({"gear.time_with_one_unit_out": 28.1})[1][0] == "fail"
	alone({"gear.time_with_one_unit_out": null})[1][0] == "undecided"
	count(alone(example.cargo_ship)) == 2
}

test_missing if {
	judged({"steering_gear": null}) == [["undecided", "steering_gear"]]
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
