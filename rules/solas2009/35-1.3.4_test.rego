package solas2009.pump_availability_test

import data.lib.example
import data.lib.outfit
import data.solas2009.pump_availability

run(changes) := result if result := pump_availability with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

emergency := {"bilge.pumps.0.submersible": true, "bilge.pumps.0.power_above_deck": true}

together := {"bilge.pumps.2.space": "tunnel"}

test_the_ships_that_need_it if {
	judged(outfit.length(91.49)) == "exempt"
	judged(outfit.length(91.5)) != "exempt"
	judged([outfit.length(60), {"arrangement.volumes.machinery": 9000}]) != "exempt"
}

test_an_emergency_pump if {
	judged([together, emergency]) == [["pass", "bilge.pumps"]]
	judged([together, emergency, {"bilge.pumps.0.power_above_deck": false}]) == [["fail", "bilge.pumps"]]
}

test_from_2009_the_spread_is_declared if {
	judged({}) == [["pass", "declarations[10]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
}

test_before_2009_it_is_tried_in_each_damage if {
	judged(outfit.old) == [["fail", "bilge.pumps"]]
	dry_power := {"bilge.pumps.2.power_space": "cabins"}
	judged([outfit.old, dry_power]) == [["pass", "bilge.pumps"]]
	judged([outfit.old, dry_power, {"cases.0.spread": ["hold"]}]) == [["fail", "bilge.pumps"]]
	judged([outfit.old, {"bilge.pumps.2.power_above_deck": true}]) == [["pass", "bilge.pumps"]]
	judged([outfit.old, {"bilge.pumps.2.power_space": null}]) == [["undecided", "bilge.pumps[2].power_space"]]
	judged([outfit.old, {"cases": []}]) == [["undecided", "bilge.pumps"]]
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bilge": null}).exempt == "bilge is not given: see 35-1.2"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
