package solas2009.bilge_main_test

import data.lib.example
import data.lib.outfit
import data.solas2009.bilge_main

run(changes) := result if result := bilge_main with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := bilge_main.workings({}) with input as outfit.facts(changes)
}

bore(mm) := {"particulars.breadth": 18, "bilge.main_bore": mm}

larger(changes) := round(100 * steps_of([outfit.length(150), size, changes]).d[0]) / 100

size := {"particulars.breadth": 25, "dimensions.bulkhead_deck": 9, "spaces.1.z": [9, 14]}

test_the_bore if {
	judged(bore(109)) == [["pass", 109, 109]]
	judged(bore(108.9)) == [["fail", 108.9, 109]]
	judged([bore(100), {"bilge.nearest_standard_size": true}]) == [["undecided", 100, 109]]
	judged(bore(null)) == [["undecided", "bilge.main_bore"]]
}

test_a_deck_that_drains_inboard if {
	larger({"arrangement.deck_edge_angle": 5.01}) == 144.98
	larger({"arrangement.deck_edge_angle": 5}) == 149.31
	larger({"bilge.deck_drains_inboard": true}) == 149.31
	steps_of({"bilge.deck_drains_inboard": true, "spaces.1.x": [-2, 102]}).D[0] == 12
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bilge": null}).exempt == "bilge is not given: see 35-1.2"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}

test_no_pass_on_a_depth_that_is_not_known if {
	judged({"bilge.deck_drains_inboard": null, "bilge.main_bore": 115})[0][0] == "undecided"
	judged({"bilge.deck_drains_inboard": null, "bilge.main_bore": 120})[0][0] == "pass"
	judged({"bilge.deck_drains_inboard": true, "spaces.1.use": "stores"})[0][0] == "undecided"
	judged({"bilge.deck_drains_inboard": null, "spaces.1.use": "stores", "ship.type": "passenger"})[0][0] == "pass"
}

test_a_standard_size_does_not_settle_the_drainage if {
	found := run([bore(108.9), {"bilge.deck_drains_inboard": null, "bilge.nearest_standard_size": true}]).findings
	found[0].missing == "bilge.deck_drains_inboard"
}
