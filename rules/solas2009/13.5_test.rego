package solas2009.door_closing_test

import data.lib.example
import data.lib.outfit
import data.solas2009.door_closing

run(changes) := result if result := door_closing with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_at_the_limits if {
	array.slice(judged({}), 2, 4) == [["pass", 60, 60], ["pass", 15, 15]]
	statuses({}) == {"pass"}
}

test_past_them if {
	judged({"door.kind": "hinged-door"})[0][0] == "fail"
	judged({"door.remote_closing": false})[1][0] == "fail"
	judged({"door.bridge_closing_time": 60.1})[2] == ["fail", 60.1, 60]
	judged({"door.closes_against_list": 14.9})[3] == ["fail", 14.9, 15]
}

test_missing_values if {
	judged({"door.bridge_closing_time": null})[2] == ["undecided", "bulkhead_openings[0].bridge_closing_time"]
	judged({"door.closes_against_list": null})[3][0] == "undecided"
}

test_other_openings if {
	judged({"door.kind": "manhole"}) == [["undecided", "bulkhead_openings[0].kind"]]
	judged(outfit.tween_deck_door) == ["not-applicable"]
}

test_an_old_door_that_stays_shut if {
	shut := {"door.at_sea": "closed", "door.kind": "hinged-door"}
	judged([shut, example.built("1992-01-31")]) == ["not-applicable"]
	judged([shut, example.built("1992-02-01")])[0][0] == "fail"
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bulkhead_openings": null}).exempt == "bulkhead_openings is not given: see 12.4"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
