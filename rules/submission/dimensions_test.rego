package submission.dimensions_test

import data.lib.example
import data.submission.dimensions
import data.submission.honest

run(changes) := result if result := dimensions with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

test_honest if {
	named({}) == []
	named([honest.trawler, {"dimensions.forward_perpendicular": 90, "subdivision.terminals": [9, 91]}]) == []
}

test_load_line_length if {
	named({"dimensions.load_line_length": 99}) == []
	named({"dimensions.load_line_length": 98.999}) == ["dimensions.load_line_length"]
	named({"dimensions.load_line_length": 101.001}) == ["dimensions.load_line_length"]
}

forward(x) := {"dimensions.forward_perpendicular": x}

test_forward_perpendicular if {
	named(forward(102.1)) == []
	named(forward(102.1001)) == ["dimensions.forward_perpendicular"]
	named(forward(97)) == []
	named(forward(96.99)) == ["dimensions.forward_perpendicular"]
	named([forward(96), {"particulars.stem": 99}]) == []
}

double_ended(aft) := {"ship.double_ended": true, "survey.end_volumes": [aft, 1000]}

test_double_ended if {
	named([forward(90), double_ended(900)]) == []
	named([forward(89.99), double_ended(900)]) == ["dimensions.forward_perpendicular"]
	named([forward(96.99), double_ended(899)]) == ["ship.double_ended"]
	named([forward(97), double_ended(899)]) == []
}

test_aft_perpendicular if {
	named({"dimensions.aft_perpendicular": -4}) == []
	named({"dimensions.aft_perpendicular": -4.01}) == ["dimensions.aft_perpendicular"]
	named({"dimensions.aft_perpendicular": 9}) == []
	named({"dimensions.aft_perpendicular": 9.01}) == ["dimensions.aft_perpendicular"]
}

terminals(ends) := {"subdivision.terminals": ends, "survey.ends": [-2, 105]}

test_terminals if {
	named([honest.cargo_ship, terminals([-1.9, 105.1])]) == []
	named([honest.cargo_ship, terminals([-2.1, 101.9])]) == []
	every ends in [[-1.89, 102], [-2.11, 102], [-2, 101.89], [-2, 105.11]] {
		named([honest.cargo_ship, terminals(ends)]) == ["subdivision.terminals"]
	}
}

test_terminals_count_only_where_ls_does if {
	short := [terminals([12, 91]), {"particulars.subdivision_length": 79}]
	named(short) == []
	named([short, example.cargo_ship]) == ["subdivision.terminals"]
	named([short, example.built("1995-01-01")]) == ["subdivision.terminals"]
}

deck(x, z, y) := {"spaces.3.x": x, "spaces.3.z": [z, 12], "spaces.3.y": [0 - y, y]}

test_bulkhead_deck if {
	named(deck([0, 100], 6.9, 10)) == []
	named(deck([0, 100], 6.8999, 9)) == ["dimensions.bulkhead_deck"]
	named(deck([0, 100], 6, 8.99)) == []
	named(deck([0, 100], 4.9, 10)) == []
	named(deck([19.9, 60.1], 6, 10)) == []
	named(deck([19.9, 60.11], 6, 10)) == ["dimensions.bulkhead_deck"]
	named([deck([0, 100], 6, 10), {"dimensions.deck_line": [[10, 6], [10, 7]]}]) == []
}

zones(number, type, length) := [example.built("2011-01-01"), {
	"subdivision.main_vertical_zones": number, "ship.type": type, "survey.load_line_length": length,
}]

test_fire_zones if {
	named(zones(2, "passenger", 96)) == []
	named(zones(2, "passenger", 96.1)) == ["subdivision.main_vertical_zones"]
	named(zones(1, "ro-ro-passenger", 96)) == []
	named(zones(1, "ro-ro-passenger", 96.1)) == ["subdivision.main_vertical_zones"]
	named([zones(1, "passenger", 100), {"ship.passengers": 36}]) == []
	named([zones(1, "passenger", 100), {"ship.passengers": 37}]) == ["subdivision.main_vertical_zones"]
	named([zones(1, "passenger", 120), {"particulars.length": 120}]) == []
}

# The stated deck, at 7 m, gives the first length, and the deck that the hull shows gives the second.
lengths(height, used, shown) := {
	"particulars.length": used, "particulars.subdivision_length": used,
	"survey.shown_deck": {"height": height, "load_line_length": shown, "length": shown},
}

low_deck(changes) if named(changes) == ["dimensions.bulkhead_deck"]

test_a_low_deck_that_shortens_a_cargo_ship if {
	low_deck([honest.cargo_ship, lengths(7.1001, 79.9, 80)])
	every changes in [lengths(7.1, 79.9, 80), lengths(8, 79, 79.9), lengths(8, 80.1, 81), lengths(8, 80, 80)] {
		named([honest.cargo_ship, changes]) == []
	}
	named([honest.cargo_ship, lengths(8, 79, 81), {"ship.type": "oil-tanker"}]) == []
	named([honest.trawler, lengths(8, 79, 81)]) == []
}

test_a_notch_in_the_deck_line if {
	notch := {"dimensions.deck_line": [[30, 7], [30.01, 5.6], [30.02, 7]]}
	named([honest.cargo_ship, notch, lengths(7.1, 79, 81)]) == ["dimensions.deck_line"]
	low_deck([honest.cargo_ship, notch, lengths(7.1001, 79, 81)])
}

test_the_other_thresholds_of_length if {
	new := example.built("2011-01-01")
	low_deck([new, lengths(8, 23, 24)])
	low_deck([new, lengths(8, 119, 120)])
	named([new, lengths(8, 79, 81)]) == []
	named(lengths(8, 119, 120)) == []
	low_deck([honest.cargo_ship, {"ship.type": "bulk-carrier"}, lengths(8, 100, 101)])
	named([honest.cargo_ship, {"ship.type": "bulk-carrier", "ship.freeboard_type": "B"}, lengths(8, 100, 101)]) == []
}

test_the_thresholds_of_ls if {
	low_deck([example.cargo_ship, lengths(8, 79, 81)])
	named([example.cargo_ship, lengths(8, 99, 101)]) == []
	low_deck([example.cargo_ship, example.built("1995-01-01"), lengths(8, 99, 101)])
	named([example.cargo_ship, example.built("1991-01-01"), lengths(8, 99, 101)]) == []
}
