package solas2009.steering_power_test

import data.lib.example
import data.lib.outfit
import data.solas2009.steering_power

run(changes) := result if result := steering_power with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_delay_and_duration if {
	judged({}) == [["pass", 45, 45], ["pass", 30, 30]]
	judged({"gear.backup_power": {"delay": 45.1, "minutes": 29.9}}) == [["fail", 45.1, 45], ["fail", 29.9, 30]]
	judged({"ship.gross_tonnage": 9999})[1] == ["pass", 30, 10]
	judged({"gear.stock_diameter": 230}) == "exempt"
}

test_missing if {
	judged({"gear.backup_power": null}) == [["undecided", "steering_gear.backup_power"]]
	judged({"ship.gross_tonnage": null})[1] == ["undecided", "ship.gross_tonnage"]
}

test_without_the_section if {
	run({"steering_gear": null}).exempt == "steering_gear is not given: see 29.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
