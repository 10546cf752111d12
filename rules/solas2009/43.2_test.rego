package solas2009.cargo_emergency_periods_test

import data.lib.example
import data.lib.outfit
import data.solas2009.cargo_emergency_periods

run(changes) := result if result := cargo_emergency_periods with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

cargo(changes) := judged([example.cargo_ship, changes])

test_the_periods if {
	[found[2] | some found in cargo({})] == [3, 18, 18, 18, 18]
	cargo({"power.hours.lighting": 18})[1][0] == "pass"
	cargo({"power.hours.lighting": 17.9})[1][0] == "fail"
	cargo({"power.hours.embarkation_lighting": 2.9, "power.short_voyages": true})[0][0] == "fail"
}

test_cargo_ships_with_the_section_only if {
	judged({}) == "exempt"
	run([example.cargo_ship, {"emergency_power": null}]).exempt == "emergency_power is not given: see 43.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
