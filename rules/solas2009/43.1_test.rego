package solas2009.cargo_emergency_position_test

import data.lib.example
import data.lib.outfit
import data.solas2009.cargo_emergency_position

run(changes) := result if result := cargo_emergency_position with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

cargo(changes) := judged([example.cargo_ship, changes])

test_forward_only_by_permission if {
	cargo({})[3] == ["pass", 0, 0]
	cargo({"power.at": [95, 0, 12]})[3] == ["undecided", -1, 0]
	cargo({"power.at": [50, 0, 11]})[1] == ["fail", 11, 12]
	cargo({"emergency_power": null}) == [["undecided", "emergency_power"]]
	judged({}) == "exempt"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
