package eu_2008_draft.wave_height_test

import data.eu_2008_draft.wave_height
import data.lib.example

run(changes) := result if result := wave_height with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := wave_height.workings(subject) with input as example.facts(changes)
}

test_a_reduction_needs_the_certificate if {
	judged({}) == "exempt"
	judged(example.waves(2.75)) == [["pass", 4, 2.75], ["undecided", "certificate"]]
	judged([example.waves(2.75), {"plan.water_on_deck.significant_wave_height": 2.74}])[0] == ["fail", 2.74, 2.75]
}

test_workings if {
	steps_of({}, example.waves(2.75))["greatest water height"][0] == 0.25
}
