package stockholm.widened_hull_test

import data.lib.example
import data.stockholm.widened_hull

run(changes) := result if result := widened_hull with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_the_new_breadth_counts if {
	judged({}) == "exempt"
	judged({"ship.breadth_before_widening": 19.99}) == [["pass", 4, 4]]
	judged({"ship.breadth_before_widening": 18, "plan.penetration": 3.6}) == [["fail", 3.6, 4]]
	judged({"ship.breadth_before_widening": 18, "damage": null}) == "silent"
}

test_a_hull_without_its_sponsons if {
	judged({"ship.breadth_before_widening": 20}) == [["undecided", "ship.breadth_before_widening"]]
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
