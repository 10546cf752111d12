package stockholm.intact_barriers_test

import data.lib.example
import data.stockholm.intact_barriers

run(changes) := result if result := intact_barriers with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

inboard(metres, claimed) := [example.barrier, {
	"barriers.0.shell_distance": metres,
	"submission.barriers.0.intact": claimed,
}]

# B / 5 = 4 m
test_intact_only_inboard_of_a_fifth_of_the_breadth if {
	judged(inboard(4.001, true)) == [["pass", 4.001, 4]]
	judged(inboard(4, true)) == [["fail", 4, 4]]
	judged(inboard(3.9, true)) == [["fail", 3.9, 4]]
	judged(inboard(4, false)) == [["not-applicable", "barriers[0]"]]
	run(inboard(4, true)).findings[0].message == "it is claimed intact, but is not inboard of 4.000 m from the shell"
}

test_no_barriers if {
	judged({}) == "exempt"
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
