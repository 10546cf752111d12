package submission.positions_test

import data.lib.example
import data.submission.honest
import data.submission.positions

run(changes) := result if result := positions with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

# The engine room reaches from x = 20 to 30, and up to 7 m.
opening(at, joins) := {"openings": [{"id": "vent", "at": at, "joins": joins}]}

profile := {"wind_profile": [[0, 0], [100, 20]]}

test_an_opening_lies_at_its_spaces if {
	named({}) == []
	named(opening([10, 0, 30], ["engine"])) == []
	named(opening([40, 0, 9], ["deck", "engine"])) == []
	named(opening([9.99, 0, 9], ["engine"])) == ["openings[0].joins"]
	named(opening([40.01, 0, 9], ["deck", "engine"])) == ["openings[0].joins"]
}

test_an_opening_lies_on_the_ship if {
	named([profile, opening([25, 0, 23], [])]) == []
	named([profile, opening([25, 0, 23.01], [])]) == ["openings[0].at"]
	named(opening([20, 0, 10], ["aft", "engine"])) == []
	named(opening([20, 0, 10.01], ["aft", "engine"])) == ["openings[0].at"]
}

point(kind, at) := [example.built("2010-01-01"), {"critical_points": [
	{"id": "P", "kind": kind, "at": at, "space": "engine"},
]}]

test_critical_points if {
	named(point("control", [[40, 0, 30]])) == []
	named(point("control", [[25, 0, 9], [41, 0, 9]])) == ["critical_points[0].space"]
	named([point("control", [[25, 0, 24]]), profile]) == ["critical_points[0].at"]
	named([point("control", [[41, 0, 9]]), example.built("2006-01-01")]) == []
}

test_escape_routes if {
	named(point("escape-route", [[25, 0, 8], [26, 0, 11]])) == []
	named(point("escape-route", [[25, 0, 8.001]])) == ["critical_points[0].at"]
	named([point("escape-route", [[25, 0, 9]]), {"dimensions.deck_line": [[50, 7], [100, 8]]}]) == []
}

test_air_pipes if {
	named({"air_pipes": [{"space": "aft", "k": 1}]}) == []
	named({"air_pipes": [{"space": "aft", "k": 0.999}]}) == ["air_pipes[0].k"]
}

source(at, deck) := {"emergency_power": {"at": at, "uppermost_deck": deck}}

test_emergency_power if {
	named(source([40, 0, 11.75], 7)) == []
	named(source([40, 0, 8], 12)) == []
	named(source([40, 0, 11.749], 7)) == ["emergency_power.uppermost_deck"]
	named(source([-2.3, 0, 13], 12)) == ["emergency_power.at"]
	named([source([40, 0, 24], 12), profile]) == ["emergency_power.at"]
}

boat(persons, y) := {"survival_craft": [{"id": "B", "persons": persons, "swung_out": y}]}

test_a_lifeboat_clears_the_side if {
	named(boat(40, -8)) == []
	named(boat(40, 7.99)) == ["survival_craft[0].swung_out"]
	named(boat(39, 1)) == []
}
