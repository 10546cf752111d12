package solas2009.bilge_pumps_test

import data.lib.example
import data.lib.outfit
import data.solas2009.bilge_pumps

run(changes) := result if result := bilge_pumps with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := bilge_pumps.workings({}) with input as outfit.facts(changes)
}

# P1 = 0.056 × 100 × 600 = 3360, so the numeral is 72 (M + 6720) / (V + 3360): 30 for M = 3280 and V = 20640.
machinery(volume) := {"arrangement.volumes.machinery": volume, "arrangement.volumes.hull": 20640}

test_a_fourth_pump_from_a_numeral_of_30 if {
	judged(machinery(3279)) == [["pass", 3, 3]]
	judged(machinery(3280)) == [["fail", 3, 4]]
	steps_of(machinery(3280)).numeral[0] == 30
}

test_the_passenger_spaces_above_can_lower_it if {
	steps_of([machinery(3280), {"subdivision": {"passenger_volume_above": 2400}}]).numeral[0] == 25.25
}

test_one_engine_driven_pump_counts if {
	judged({"bilge.pumps.0.drive": "main-engine"}) == [["pass", 3, 3]]
	judged({"bilge.pumps.0.drive": "main-engine", "bilge.pumps.1.drive": "main-engine"}) == [["fail", 2, 3]]
}

test_an_older_ship_has_the_criterion_of_service if {
	judged([outfit.old, machinery(9000)]) == [["pass", 3, 3]]
	judged([outfit.old, {"facts.subdivision.bunker_volume": 3000}]) == [["fail", 3, 4]]
}

test_missing_passengers if {
	judged({"ship.passengers": null}) == [["undecided", "ship.passengers"]]
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bilge": null}).exempt == "bilge is not given: see 35-1.2"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
