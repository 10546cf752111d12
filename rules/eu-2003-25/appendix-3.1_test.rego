package eu_2003_25.basin_damages_test

import data.eu_2003_25.basin_damages
import data.lib.example
import data.lib.trial

run(changes) := result if result := basin_damages with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

test_the_choice if {
	run({}).choice == {"reach": 0.35, "midship_reach": 0.1, "whole_area": true, "midship_by_freeboard": false}
}

test_each_required_damage_is_tested if {
	judged({}) == [["pass", "model_tests[1].damages"]]
	judged({"revised_facts.damages.0.tested": null}) == [["fail", "model_tests[1].damages"]]
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
