package solas2009.cargo_emergency_inclination_test

import data.lib.example
import data.lib.outfit
import data.solas2009.cargo_emergency_inclination

run(changes) := result if result := cargo_emergency_inclination with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

cargo(changes) := judged([example.cargo_ship, changes])

test_list_and_trim if {
	cargo({}) == [["pass", 22.5, 22.5], ["pass", 10, 10]]
	cargo({"power.list": 22.4})[0][0] == "fail"
}

test_cargo_ships_with_the_section_only if {
	judged({}) == "exempt"
	run([example.cargo_ship, {"emergency_power": null}]).exempt == "emergency_power is not given: see 43.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
