package solas2009.emergency_source_test

import data.lib.example
import data.lib.outfit
import data.solas2009.emergency_source

run(changes) := result if result := emergency_source with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

battery(variation) := judged({"power.source": "battery", "power.voltage_variation": variation})

test_a_generator if {
	judged({}) == [["pass", 43, 43], ["pass", "emergency_power.automatic"], ["pass", 45, 45]]
	statuses({"power.flashpoint": 42.9, "power.automatic": false, "power.start_time": 45.1}) == {"fail"}
	judged({"power.flashpoint": null})[0][0] == "undecided"
}

test_a_battery if {
	battery(0.12) == [["pass", "emergency_power.automatic"], ["pass", 0.12, 0.12]]
	battery(0.121)[1][0] == "fail"
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"emergency_power": null}).exempt == "emergency_power is not given: see 42.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
