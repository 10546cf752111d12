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

test_the_model_floats_as_the_ship if {
	judged({"original.draught": 4.995}) == judged({})
	judged({"original.draught": 5.005, "original.trim": -0.005}) == judged({})
	judged({"original.draught": 4.9949})[0] == ["fail", 4.9949, 5]
	judged({"original.draught": 5.0051})[0] == ["undecided", "model_tests[0].draught"]
	judged({"original.trim": -0.0051})[0] == ["undecided", "model_tests[0].draught"]
	judged({"original.draught": null}) == "silent"
}
