package solas2009.fewest_openings_test

import data.lib.example
import data.lib.outfit
import data.solas2009.fewest_openings

run(changes) := result if result := fewest_openings with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_declared_or_open if {
	judged({}) == [["pass", "declarations[7]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
	judged({"declarations": null}) == ["not-applicable"]
	judged(outfit.no_doors) == ["pass"]
}

test_passenger_ships_with_the_section_only if {
	judged(example.cargo_ship) == "exempt"
	run({"bulkhead_openings": null}).exempt == "bulkhead_openings is not given: see 12.4"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}

test_a_way_through_a_main_bulkhead_that_nothing_closes if {
	hole := {"openings": [{"id": "hole", "joins": ["hold", "tween"]}], "arrangement.openings_under_deck": ["hole"]}
	judged([outfit.no_doors, hole])[0] == ["undecided", "openings[0]"]
	judged([outfit.no_doors, hole, {"arrangement.openings_under_deck": []}]) == ["pass"]
	judged({"cross_flooding": [{"id": "duct", "between": ["hold", "tween"]}]})[0] == ["undecided", "cross_flooding[0]"]
}

piped(serves, facts) := judged([outfit.no_doors, {"pipes": [{"id": "duct", "serves": serves}], "facts.pipes": [facts]}])

test_an_open_pipe_is_an_opening if {
	through := {"piercings": [{"bulkhead": 60}]}
	piped(["hold", "tween"], through)[0] == ["undecided", "pipes[0]"]
	piped(["hold", "tween"], object.union(through, {"valves": [{"credit": "open"}]}))[0] == ["undecided", "pipes[0]"]
	piped(["hold", "tween"], object.union(through, {"valves": [{"credit": "counts"}]})) == ["pass"]
	piped(["hold"], through) == ["pass"]
	piped(["hold", "tween"], {}) == ["pass"]
}

test_so_is_a_boundary_in_a_main_bulkhead if {
	wall := {"boundaries": [{"id": "wall", "between": ["hold", "tween"]}]}
	found := {"facts.connections": [{"field": "boundaries[0]", "main_bulkhead": 60}]}
	judged([outfit.no_doors, wall, found])[0] == ["undecided", "boundaries[0]"]
	judged([outfit.no_doors, wall]) == ["pass"]
}
