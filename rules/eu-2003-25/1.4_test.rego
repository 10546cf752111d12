package eu_2003_25.proof_test

import data.eu_2003_25.proof
import data.lib.example
import data.lib.trial

run(changes) := result if result := proof with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

capsized := {"revised_run.greatest_roll": 31}

set_aside(changes) := [annex_i, annex_ii] if {
	annex_i := data.eu_2003_25.water_on_deck.dormant.reason with input as trial.facts(changes)
	annex_ii := data.eu_2003_25.guidance.dormant.reason with input as trial.facts(changes)
}

section_a(changes) := status if {
	status := data.eu_2003_25.choice.outcomes["section-a"] with input as trial.facts(array.flatten([failing, changes]))
		with data.solas90.factor.value as 1
}

failing := {"as_of": "2026-01-01", "wet.gz_max": 0.05, "case.stages": [{"name": "half", "range": 10, "gz_max": 0.1}]}

test_it_sets_both_calculations_aside if {
	judged({}) == [["pass", 4, 4], ["undecided", "model_tests[1].method"]]
	{reason | some reason in set_aside({})} == {"model test revised stands in for it (paragraph 1.4)"}
	not set_aside(capsized)
	not set_aside({"decisions": [trial.acceptances[0]]})
}

test_the_method_of_the_edition if {
	run(example.on("2005-02-17")).test.given.id == "original"
	run(example.on("2005-02-18")).test.given.id == "revised"
	run([capsized, example.on("2005-02-17")]).stands_in
}

test_article_6_weighs_the_test_in_place_of_the_calculation if {
	section_a({}) == "pass"
	section_a(capsized) == "fail"
	section_a({"conditions.1.gm": 1.9}) == "fail"
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
