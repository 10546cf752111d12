package solas2009.cargo_emergency_source_test

import data.lib.example
import data.lib.outfit
import data.solas2009.cargo_emergency_source

run(changes) := result if result := cargo_emergency_source with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

cargo(changes) := judged([example.cargo_ship, changes])

test_a_quick_start_or_a_transitional_battery if {
	cargo({"power.automatic": false}) == [["pass", 43, 43], ["pass", 30, 30]]
	cargo({"power.transitional_minutes": null})[2] == ["pass", 45, 45]
	cargo({"power.transitional_minutes": 29, "power.automatic": false})[1][0] == "fail"
}

test_cargo_ships_with_the_section_only if {
	judged({}) == "exempt"
	run([example.cargo_ship, {"emergency_power": null}]).exempt == "emergency_power is not given: see 43.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
