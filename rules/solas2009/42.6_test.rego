package solas2009.emergency_inclination_test

import data.lib.example
import data.lib.outfit
import data.solas2009.emergency_inclination

run(changes) := result if result := emergency_inclination with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_list_and_trim if {
	judged({}) == [["pass", 22.5, 22.5], ["pass", 10, 10]]
	statuses({"power.list": 22.4, "power.trim": 9.9}) == {"fail"}
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"emergency_power": null}).exempt == "emergency_power is not given: see 42.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
