package solas2009.cargo_pumps_test

import data.lib.example
import data.lib.outfit
import data.solas2009.cargo_pumps

run(changes) := result if result := cargo_pumps with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_two_pumps if {
	pump := outfit.pump("A", "engine")
	judged([example.cargo_ship, {"bilge.pumps": [pump, pump]}]) == [["pass", 2, 2]]
	judged([example.cargo_ship, {"bilge.pumps": [pump]}]) == [["fail", 1, 2]]
	judged([example.cargo_ship, {"bilge": null}]) == "exempt"
	judged({}) == "exempt"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
