package solas2009.emergency_position_test

import data.lib.example
import data.lib.outfit
import data.solas2009.emergency_position

run(changes) := result if result := emergency_position with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_at_the_limits if {
	[judged({})[1], judged({})[3]] == [["pass", 12, 12], ["pass", 0, 0]]
	statuses({}) == {"pass"}
}

test_past_them if {
	judged({"power.self_contained": false})[0][0] == "fail"
	judged({"power.at": [50, 0, 11.99]})[1] == ["fail", 11.99, 12]
	judged({"power.at": [50, 0, 6], "power.uppermost_deck": 5})[1] == ["fail", 6, 7]
	judged({"power.open_deck_access": false})[2][0] == "fail"
	judged({"power.at": [94.01, 0, 12]})[3] == ["fail", -0.01, 0]
	judged(outfit.collision_step([93, 94]))[3] == ["fail", -1, 0]
}

test_missing if {
	judged({"emergency_power": null}) == [["undecided", "emergency_power"]]
	judged({"particulars.collision_bulkhead": null})[3] == ["undecided", "bulkheads"]
	judged(example.cargo_ship) == "exempt"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
