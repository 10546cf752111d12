package solas90.large_ship_test

import data.lib.example
import data.solas90.large_ship

run(changes) := result if result := large_ship with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

liner := {"ship.type": "passenger"}

test_two_compartments if {
	judged(liner) == [["pass", 2, 2]]
	judged([liner, {"plan.compartments": 1}]) == [["fail", 1, 2]]
	judged([liner, {"damage": null}]) == "silent"
}

test_ships_covered if {
	judged({}) == "exempt"
	judged([liner, example.built("2002-06-30")]) == "exempt"
	run([liner, example.built("2002-07-01")]).binding
	judged([liner, example.persons(399)]) == "exempt"
	run([liner, example.persons(400)]).binding
	judged([liner, {"ship.passengers": null}]) == [["undecided", "ship.passengers"]]
}

test_in_force if {
	not run([liner, example.on("1999-06-30")]).binding
	run([liner, example.on("1999-07-01")]).binding
}
