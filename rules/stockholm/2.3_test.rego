package stockholm.barrier_height_test

import data.lib.example
import data.stockholm.barrier_height

run(changes) := result if result := barrier_height with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := barrier_height.workings(subject) with input as example.facts(changes)
}

holding(water, height) := {"barriers.0.height": height, "damage.barriers.0.water_height": water}

height(changes) := judged(array.flatten([example.barrier, changes]))[0]

hanging(space) := {"hanging_decks": [{"space": space, "underside": 2.6}]}

test_eight_times_the_water if {
	height(holding(0.5, 4)) == ["pass", 4, 4]
	height(holding(0.5, 3.99)) == ["fail", 3.99, 4]
	height(holding(0.3, 2.5)) == ["pass", 2.5, 2.4]
}

test_never_under_the_least_height if {
	height(holding(0.1, 2.2)) == ["pass", 2.2, 2.2]
	height(holding(0, 2.19)) == ["fail", 2.19, 2.2]
}

test_up_to_a_hanging_deck_on_either_side if {
	height([holding(0.1, 2.6), hanging("deck")]) == ["pass", 2.6, 2.6]
	height([holding(0.1, 2.59), hanging("bow")]) == ["fail", 2.59, 2.6]
	height([holding(0.1, 2.59), hanging("stern")]) == ["pass", 2.59, 2.2]
}

test_model_tests_are_left_to_the_next_paragraph if {
	height([holding(0.5, 3), {"submission.barriers.0.model_test": "MT-1"}]) == ["not-applicable", "barriers[0]"]
	height([holding(0.5, 4), {"submission.barriers.0.model_test": "MT-1"}]) == ["pass", 4, 4]
}

test_tightness_needs_a_declaration if {
	judged(example.barrier)[1] == ["undecided", "declarations"]
	declared := {"declarations": [{"matter": "barrier-tightness-and-strength", "reference": "S-1"}]}
	judged([example.barrier, declared])[1] == ["pass", "declarations[0]"]
}

test_only_a_barrier_known_to_hold_no_water_is_exempt if {
	judged([example.barrier, {"damage.barriers.0.one_side": 0}]) == "exempt"
	judged([example.barrier, {"damage.barriers": []}]) == "silent"
}

test_a_partial_barrier_confines_nothing if {
	judged([example.barrier, {"barriers.0.partial": true}]) == "exempt"
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}

test_workings if {
	steps_of({"id": "door"}, example.barrier) == {"required height": [4, "max(2.2, 8 × hw 0.500, hanging decks [])"]}
}

test_a_listed_barrier_needs_the_hanging_decks if {
	facts := example.facts([example.barrier, {"hanging_decks": null}])
	found := barrier_height.findings with input as facts
	example.brief(found[0]) == ["undecided", "hanging_decks"]
}

test_an_unlisted_barrier_says_so if {
	facts := example.facts([example.barrier, {"submission.barriers": []}])
	found := barrier_height.findings with input as facts
	found[0].note == "it is not in barriers, so it is as high as its spaces"
}

test_a_barrier_that_is_listed_as_not_watertight if {
	[aft, forward] := example.facts(example.barrier).barriers[0].between
	wall := {"id": "wall", "class": "a-class", "between": [forward, aft]}
	judged([example.barrier, {"boundaries": [wall]}])[1] == ["undecided", "boundaries[0]"]
	other := object.union(wall, {"between": [forward, "engine"]})
	judged([example.barrier, {"boundaries": [other]}]) == judged(example.barrier)
}
