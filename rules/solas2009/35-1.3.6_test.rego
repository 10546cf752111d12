package solas2009.pump_capacity_test

import data.lib.example
import data.lib.outfit
import data.solas2009.pump_capacity

run(changes) := result if result := pump_capacity with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := pump_capacity.workings({}) with input as outfit.facts(changes)
}

# L 100, B 18 and D 7 give a bore of 109 mm, and so 2 × 3600 × π × 0.109² / 4 = 67.185472 m³/h.
narrow := {"particulars.breadth": 18}

in_engine_room(first, second) := {
	"bilge.pumps.0.space": "engine", "bilge.pumps.0.direct_suction": {"side": first, "bore": 120},
	"bilge.pumps.1.space": "engine", "bilge.pumps.1.direct_suction": {"side": second, "bore": 119},
	"bilge.pumps.2.space": "engine",
}

test_two_metres_a_second if {
	judged(narrow)[0] == ["pass", 70, 67.185472]
	judged([narrow, {"bilge.pumps.0.capacity": 67.1854722}])[0][0] == "pass"
	judged([narrow, {"bilge.pumps.0.capacity": 67.18}])[0][0] == "fail"
	larger := [outfit.length(150), {"particulars.breadth": 25, "dimensions.bulkhead_deck": 9}]
	round(100 * steps_of(larger).capacity[0]) == 11885
}

test_direct_suctions if {
	both := judged(in_engine_room("port", "starboard"))
	array.slice(both, 3, 6) == [["pass", 2, 2], ["pass", 120, 120], ["fail", 119, 120]]
	judged(in_engine_room("port", "port"))[3] == ["fail", 1, 2]
	judged({"bilge.pumps.0.space": "engine"})[3] == ["fail", 0, 1]
}

test_no_pumps if {
	judged({"bilge.pumps": []}) == [["fail", "bilge.pumps"]]
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bilge": null}).exempt == "bilge is not given: see 35-1.2"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}

# 70 m³/h is enough only if the deck drains overboard, whatever main is fitted.
test_a_narrow_main_does_not_settle_the_drainage if {
	found := judged([narrow, {"bilge.deck_drains_inboard": null, "bilge.main_bore": 108.9}])
	found[0][0] == "undecided"
}
