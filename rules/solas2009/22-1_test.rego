package solas2009.flooding_detection_test

import data.lib.example
import data.lib.outfit
import data.solas2009.flooding_detection

run(changes) := result if result := flooding_detection with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := flooding_detection.workings({}) with input as outfit.facts(changes)
}

sensor(space, along, across, up) := {"space": space, "along": along, "across": across, "up": up}

engine(positions, changes) := judged([changes, {"spaces.0.volume": 30.1, "arrangement.sensors": sensors}])[2] if {
	sensors := [sensor("engine", along, across, up) | some [along, across, up] in positions]
}

test_the_spaces_that_need_it if {
	count(judged({})) == 3
	engine([], {}) == "fail"
	engine([], {"arrangement.volume_per_centimetre": 30.1}) == ["pass", "declarations[9]"]
	count(judged({"spaces.1.volume": 5000})) == 3
	steps_of({})["greatest volume without detection"][0] == 30
}

test_low_at_the_end_away_from_mid_length if {
	engine([[0.25, 0.625, 0.25]], {}) == "pass"
	engine([[0.251, 0.5, 0]], {}) == "undecided"
	engine([[0, 0.5, 0.251]], {}) == "undecided"
	engine([[0, 0.5, 0]], {"spaces.0.x": [45.1, 55]}) == "undecided"
	engine([[0.75, 0.5, 0]], {"spaces.0.x": [45.1, 55]}) == "pass"
}

test_on_the_centreline_or_both_sides if {
	engine([[0, 0.626, 0]], {}) == "undecided"
	engine([[0, 0.25, 0], [0, 0.75, 0]], {}) == "pass"
	engine([[0, 0.25, 0], [0, 0.749, 0]], {}) == "undecided"
	engine([[0, 0.5, 0]], {"arrangement.full_breadth": ["engine"]}) == "undecided"
}

test_both_ends_of_a_long_or_restricted_space if {
	engine([[0, 0.5, 0]], {"spaces.0.x": [0, 20.8]}) == "pass"
	engine([[0, 0.5, 0]], {"spaces.0.x": [0, 20.9]}) == "undecided"
	restricted := {"flooding_detection.restricted_flow": ["engine"]}
	engine([[0, 0.5, 0], [1, 0.5, 0]], restricted) == "undecided"
	engine([[0, 0, 0], [0, 1, 0]], restricted) == "undecided"
	engine([[0, 0, 0], [1, 1, 0]], restricted) == "undecided"
	engine([[0, 0, 0], [0, 1, 0], [1, 0, 0], [1, 1, 0]], restricted) == "pass"
	["undecided", "flooding_detection.restricted_flow"] in judged({"flooding_detection.restricted_flow": null})
}

test_only_a_tank_can_be_monitored_instead if {
	monitored := {"flooding_detection.level_monitored": ["engine"]}
	engine([], monitored) == "fail"
	engine([], object.union(monitored, {"spaces.0.use": "liquid"})) == "pass"
}

test_the_alarm if {
	judged({"flooding_detection.audible": false})[0][0] == "fail"
	judged({"flooding_detection.visual": false})[1][0] == "fail"
}

test_the_ships_that_need_it if {
	judged(example.cargo_ship) == "exempt"
	judged(example.built("2010-06-30")) == "exempt"
	judged({"ship.passengers": 30, "ship.crew": 5}) == "exempt"
	absent := {"flooding_detection": null, "ship.passengers": 30, "ship.crew": 6, "ship.keel_laid": "2010-07-01"}
	judged(absent) == [["undecided", "flooding_detection"]]
	run({}).persons == 36
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
