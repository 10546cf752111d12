package solas2009.trims_test

import data.lib.example
import data.lib.studies
import data.solas2009.trims

run(changes) := result if result := trims with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

deepest(changes, by) := judged([changes, {"conditions.1.trim": by}])[0]

test_half_a_per_cent_of_ls_and_later_of_l if {
	deepest(studies.of_2009, 0.52) == ["pass", 0.52, 0.52]
	deepest(studies.of_2009, -0.521) == ["undecided", 0.521, 0.52]
	deepest(studies.of_2020, 0.501) == ["undecided", 0.501, 0.5]
}

test_a_further_trim_covers_it if {
	deepest({"subdivision.trims": [1]}, 1.2) == ["pass", 0.2, 0.52]
}

# With dl 2 m by the stern, level keel at dp is 1 m by the stern halfway between them.
light(draught, by) := judged([studies.of_2009, {"conditions": [
	{"id": "other", "draught": draught, "trim": by},
	{"id": "dp", "draught": 4.6, "trim": 0},
	{"id": "dl", "draught": 4, "trim": 2},
]}])[0]

test_the_calculated_trim_runs_to_that_of_the_lightest if {
	light(4, 2) == ["pass", 0, 0.52]
	light(3.9, 2) == ["pass", 0, 0.52]
	light(4, -0.5) == ["undecided", 2.5, 0.52]
	light(4.3, 1.5) == ["pass", 0.5, 0.52]
	light(4.3, 0) == ["undecided", 1, 0.52]
	light(4.6, 0.5) == ["pass", 0.5, 0.52]
}

test_a_condition_alone_is_held_to_the_trims_of_the_index if {
	partials := [{"condition": "dp", "draught": 4.6, "trim": 0}, {"condition": "dl", "draught": 4, "trim": 2}]
	judged([studies.of_2009, {
		"conditions": [{"id": "other", "draught": 4.3, "trim": 1.5}],
		"indices": [{"calculations": [{"partials": partials}]}],
	}]) == [["pass", 0.5, 0.52]]
}

test_level_keel_without_a_lightest_draught if {
	alone := {"conditions": [{"id": "other", "draught": 4.3, "trim": 0.5}], "indices": []}
	judged([studies.of_2009, alone]) == [["pass", 0.5, 0.52]]
}

remedy(draught) := run([studies.of_2009, {"conditions": [
	{"id": "other", "draught": draught, "trim": -3},
	{"id": "dp", "draught": 4.6, "trim": 0},
	{"id": "dl", "draught": 4, "trim": 2},
]}]).findings[0].note

test_a_further_trim_alone_helps_from_the_partial_draught if {
	remedy(4.6) == "add that trim to subdivision.trims"
	startswith(remedy(4.5), "under dp")
}

test_the_lightest_condition_has_its_own_trim if {
	judged({"conditions": [{"id": "dl", "trim": 3}]}) == ["not-applicable"]
	judged({"ship.type": "oil-tanker"}) == "exempt"
}
