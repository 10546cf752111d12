package solas2009.machinery_bulkheads_test

import data.lib.example
import data.lib.outfit
import data.solas2009.machinery_bulkheads

run(changes) := result if result := machinery_bulkheads with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

open_to_hold := {"compartments.3": {"ordinal": 1, "x": [30, 60]}}

test_the_machinery_space_is_divided_off if {
	judged({}) == ["pass", ["pass", "bulkheads"]]
	judged(open_to_hold)[0] == "undecided"
	judged([open_to_hold, {"bulkheads": [6, 20, 60, 80, 94]}])[0] == "fail"
}

test_a_space_over_the_machinery_is_not_fore_or_aft_of_it if {
	judged({"spaces.3.x": [25, 30], "spaces.3.centre": [27, 0, 6]})[0] == "pass"
}

test_without_machinery if {
	judged({"spaces.0.use": "void"})[0] == ["undecided", "spaces"]
	judged({"subdivision": {"machinery_space": [6, 20]}})[0] == ["undecided", "spaces"]
	judged({"subdivision": {"machinery_space": [30, 60]}})[0] == ["undecided", "spaces"]
	judged({"subdivision": {"machinery_space": [20, 30]}})[0] == "pass"
}

test_the_after_peak if {
	judged({"particulars.aftmost_bulkhead": 5})[1] == ["fail", "bulkheads"]
	judged({"particulars.aftmost_bulkhead": 50, "compartments.1.x": [50, 60]})[1][0] == "fail"
	judged({"particulars.aftmost_bulkhead": 49.9, "compartments.1.x": [49.9, 60]})[1][0] == "pass"
	judged({"bulkheads": null})[1] == ["undecided", "bulkheads"]
	judged({"bulkhead_steps": [{"bulkhead": 6, "x": [5, 7]}]})[2] == ["pass", "declarations[5]"]
	judged(example.cargo_ship) == ["pass"]
}

test_a_recess_does_not_stand_for_a_bulkhead if {
	joined := {"spaces.3.x": [29, 60], "spaces.3.centre": [28, 0, 3]}
	judged(joined)[0] == "undecided"
	judged([joined, {"spaces.3.x": [20, 30]}])[0] == "pass"
}

test_water_must_not_pass_the_bulkheads if {
	judged({"spaces.0.flooded_from": ["hold"]})[0] == "undecided"
	judged({"spaces.3.flooded_from": ["engine"]})[0] == "undecided"
	judged({"spaces.0.flooded_from": ["tunnel"]})[0] == "pass"
	hole := {"facts.passages": [{"id": "hole", "from": "tunnel", "into": "engine"}]}
	judged(hole)[1] == ["pass", "bulkheads"]
	judged([hole, {"particulars.aftmost_bulkhead": 20}])[1] == ["undecided", "bulkheads"]
}
