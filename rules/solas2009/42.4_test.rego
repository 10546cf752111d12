package solas2009.transitional_source_test

import data.lib.example
import data.lib.outfit
import data.solas2009.transitional_source

run(changes) := result if result := transitional_source with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_half_an_hour if {
	judged({}) == [["pass", 30, 30]]
	judged({"power.transitional_minutes": 29.9}) == [["fail", 29.9, 30]]
	judged({"power.transitional_minutes": null}) == [["undecided", "emergency_power.transitional_minutes"]]
	judged({"power.source": "battery"}) == "exempt"
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"emergency_power": null}).exempt == "emergency_power is not given: see 42.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
