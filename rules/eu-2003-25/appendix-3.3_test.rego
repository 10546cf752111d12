package eu_2003_25.basin_heel_test

import data.eu_2003_25.basin_heel
import data.lib.example
import data.lib.trial

run(changes) := result if result := basin_heel with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

test_the_moment if {
	run({}).moment == 502.45
	run({"moments.survival_craft": 1000}).moment == 602.45
	run({"moments.wind": 1000}).moment == 0
}

test_the_heel_under_it if {
	judged({}) == [["pass", 4, 4]]
	judged({"revised.damages.0.heel": 3.99}) == [["fail", 3.99, 4]]
	judged({"revised_facts.damages.0.heel_under_moment": -2}) == [["pass", 4, 1]]
}

test_one_degree_more_for_an_existing_ship if {
	judged(example.built("2004-09-30")) == [["pass", 4, 3]]
	judged(example.built("2004-10-01")) == [["pass", 4, 4]]
}

test_lost_or_unknown if {
	none := {"revised_facts.damages.0.heel_under_moment": null}
	judged(none) == ["fail"]
	judged([none, {"revised_facts.plan.heeling_moment": null}]) == ["undecided"]
	judged({"revised_facts.damages.0.tested": null}) == ["not-applicable"]
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
