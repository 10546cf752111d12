package stockholm.tested_damages_test

import data.lib.example
import data.lib.trial
import data.stockholm.tested_damages

run(changes) := result if result := tested_damages with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

test_the_choice if {
	run({}).choice == {"midship_reach": 0.1, "whole_area": false, "midship_by_freeboard": true}
}

test_each_required_damage_is_tested if {
	judged({}) == [["pass", "model_tests[0].damages"]]
	judged({"original_facts.damages.0.tested": null}) == [["fail", "model_tests[0].damages"]]
	judged({"original_facts.damages": []}) == ["undecided"]
	judged({"original_facts.worse_conditions": ["dl"]})[1] == ["undecided", "model_tests[0].kg"]
	judged({"model_tests": []}) == "silent"
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	run(example.exempted_voyage).dormant
}
