package eu_2003_25.adjusted_curve_test

import data.eu_2003_25.adjusted_curve
import data.lib.example
import data.lib.trial
import data.plan

run(changes) := result if result := adjusted_curve with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(changes) := example.figures(steps) if {
	steps := adjusted_curve.workings({}) with input as trial.facts(changes)
}

short(changes) := subjects if {
	subjects := plan.short_of("solas90") with input as trial.facts(changes)
		with data.solas90.factor.value as 0.5
}

test_straight_from_the_test_to_solas_90 if {
	steps_of({}).d[0] == 3.8
	judged({}) == [["pass", 1.7, 1.7], ["pass", 2, 2]]
	judged({"conditions.0.gm": 1.69, "conditions.1.gm": 1.99}) == [["fail", 1.69, 1.7], ["fail", 1.99, 2]]
}

test_beyond_its_ends if {
	judged({"conditions.0.draught": 3.8})[0] == "not-applicable"
	judged([{"conditions.0.draught": 3.5}, example.built("2010-01-01")])[0] == ["pass", 1.7, 1.4]
	judged({"conditions.0.draught": 5.01})[0] == "undecided"
	judged({"revised_facts.anchor_gm": null}) == ["undecided", "undecided"]
}

test_the_solas_90_curve_leaves_out_water_on_deck if {
	short({"wet.gz_max": 0}) == []
	short({"dry.gz_max": 0.11}) == [example.subject]
}

test_it_allows_more_heel_only_by_a_decision if {
	heeled := {"case.compartments": 2, "dry.heel": 10}
	short(heeled) == [example.subject]
	short([heeled, {"decisions": [trial.decision("solas90", "8.6.2", "permission")]}]) == []
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
