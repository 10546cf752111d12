package stockholm.wave_height_test

import data.lib.example
import data.stockholm.wave_height

run(changes) := result if result := wave_height with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := wave_height.workings(subject) with input as example.facts(changes)
}

height(hs) := example.rounded(wave_height.height_for(hs))

examined(hs) := {"plan.water_on_deck.significant_wave_height": hs}

# 0.5 × (hs − 1.5) / 2.5
test_height if {
	[height(0), height(1.5), height(2.75), height(3.1), height(4), height(6)] == [0, 0, 0.25, 0.32, 0.5, 0.5]
}

test_no_reduction_claimed if {
	run({}).in_use == 4
	judged({}) == "exempt"
	judged(example.waves(4)) == "exempt"
}

test_the_study_must_allow_for_the_route if {
	judged(example.waves(3.99)) == [["pass", 4, 3.99]]
	judged([example.waves(2.75), examined(2.75)]) == [["pass", 2.75, 2.75]]
	judged([example.waves(2.75), examined(2.74)]) == [["fail", 2.74, 2.75]]
	judged([example.waves(2.75), {"plan.water_on_deck": null}]) == "silent"
	run([example.waves(2.75), examined(2.75)]).findings[0].note == "the water on deck is up to 0.250 m high"
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}

test_workings if {
	steps_of({}, example.waves(2.75))["greatest water height"] == [0.25, "0.5 × clamp((2.75 − 1.5) / (4 − 1.5), 0, 1)"]
}
