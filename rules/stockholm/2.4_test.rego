package stockholm.tested_barriers_test

import data.lib.example
import data.stockholm.tested_barriers

run(changes) := result if result := tested_barriers with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

tested := {"submission.barriers.0.model_test": "MT-1"}

test_a_lower_barrier_is_for_the_administration if {
	judged([example.barrier, tested, {"barriers.0.height": 3.99}]) == [["undecided", 3.99, 4]]
	judged([example.barrier, tested]) == "exempt"
	judged([example.barrier, {"barriers.0.height": 3.99}]) == "exempt"
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
