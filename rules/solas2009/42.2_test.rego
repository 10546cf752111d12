package solas2009.emergency_periods_test

import data.lib.example
import data.lib.outfit
import data.solas2009.emergency_periods

run(changes) := result if result := emergency_periods with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_the_periods if {
	judged({}) == array.concat([["pass", 36, 36] | some _ in numbers.range(1, 5)], [["pass", 0.5, 0.5]])
	judged({"power.hours.pumps": 35.9})[4][0] == "fail"
	judged({"power.hours.doors": 0.49})[5][0] == "fail"
	judged({"power.hours.doors": null})[5][0] == "undecided"
}

test_short_voyages if {
	judged({"power.short_voyages": true, "power.hours.lighting": 12})[1] == ["undecided", 12, 36]
	judged({"power.short_voyages": true, "power.hours.lighting": 11.95})[1][0] == "fail"
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"emergency_power": null}).exempt == "emergency_power is not given: see 42.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
