package solas2009.door_design_test

import data.lib.example
import data.lib.outfit
import data.solas2009.door_design

run(changes) := result if result := door_design with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_the_limits if {
	judged({}) == [
		["pass", 1.2, 1.2], ["pass", 90, 90],
		["pass", 7, 5], ["pass", 7, 10], ["pass", 30, 20], ["pass", 30, 40],
	]
	statuses({"door.warning_time": 5, "door.power_closing_time": 20}) == {"pass"}
	statuses({"door.warning_time": 10, "door.power_closing_time": 40}) == {"pass"}
}

test_past_them if {
	judged({"door.hand_closing_time": 90.1})[1][0] == "fail"
	judged({"door.warning_time": 4.9})[2][0] == "fail"
	judged({"door.warning_time": 10.1})[3][0] == "fail"
	judged({"door.power_closing_time": 19.9})[4][0] == "fail"
	judged({"door.power_closing_time": 40.1})[5][0] == "fail"
}

test_a_wider_door_lies_inboard if {
	array.slice(judged({"door.width": 1.21}), 0, 2) == [["undecided", 1.21, 1.2], ["pass", 4, 4]]
	judged({"door.width": 1.21, "door_facts.shell_distance": 3.99})[1] == ["fail", 3.99, 4]
}

test_missing if {
	judged({"door.warning_time": null})[2] == ["undecided", "bulkhead_openings[0].warning_time"]
	judged(outfit.no_doors) == ["not-applicable"]
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bulkhead_openings": null}).exempt == "bulkhead_openings is not given: see 12.4"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
