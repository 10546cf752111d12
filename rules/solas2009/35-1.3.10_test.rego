package solas2009.non_return_valves_test

import data.lib.example
import data.lib.outfit
import data.solas2009.non_return_valves

run(changes) := result if result := non_return_valves with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_declared_or_open if {
	judged({}) == [["pass", "declarations[11]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
	judged({"declarations": null}) == ["not-applicable"]
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bilge": null}).exempt == "bilge is not given: see 35-1.2"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
