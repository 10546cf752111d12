package solas2009.stern_tubes_test

import data.lib.example
import data.lib.outfit
import data.solas2009.stern_tubes

run(changes) := result if result := stern_tubes with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_the_deck_stays_dry if {
	judged({})[1] == ["pass", 0.076, 0]
	judged({"arrangement.glands.1.deck_edge": 0})[2] == ["pass", 0, 0]
	judged({"arrangement.glands.1.deck_edge": -0.01})[2] == ["fail", -0.01, 0]
	judged({"arrangement.glands.1.deck_edge": null})[2] == "fail"
}

test_the_gland_lies_apart if {
	judged({})[0][0] == "pass"
	judged({"stern_tubes.0.space": "tunnel"})[0] == ["fail", "stern_tubes[0].gland_space"]
}

test_a_cargo_ship_declares_only if {
	judged(example.cargo_ship) == [["pass", "declarations[6]"]]
}

test_none_and_missing if {
	judged({"stern_tubes": []}) == ["not-applicable"]
	judged({"stern_tubes": null}) == [["undecided", "stern_tubes"]]
	judged({"arrangement.glands": []}) == "silent"
}

test_spaces_that_water_can_pass_between_are_one if {
	judged({"spaces.2.flooded_from": ["hold"]})[0] == ["fail", "stern_tubes[0].gland_space"]
	judged({"spaces.2.flooded_from": ["engine"]})[0][0] == "pass"
}
