package stockholm.damaged_barriers_test

import data.lib.example
import data.stockholm.damaged_barriers

run(changes) := result if result := damaged_barriers with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

never_damaged := {"damage.barriers.0.both_sides": 0}

test_some_case_must_flood_both_sides if {
	judged(example.barrier) == [["pass", 1, 1]]
	judged([example.barrier, never_damaged]) == [["fail", 0, 1]]
	judged([example.barrier, {"damage.barriers": []}]) == "silent"
}

test_on_a_main_bulkhead if {
	in_plane := {"barriers.0.on_main_bulkhead": true}
	spared := [["not-applicable", "barriers[0]"]]
	judged([example.barrier, never_damaged, in_plane, {"plan.compartments": 1}]) == spared
	judged([example.barrier, never_damaged, in_plane]) == [["fail", 0, 1]]
	judged([example.barrier, never_damaged, {"plan.compartments": 1}]) == [["fail", 0, 1]]
}

test_out_of_reach if {
	judged([example.barrier, {"barriers.0.shell_distance": 4.001}]) == "exempt"
	judged([example.barrier, {"barriers.0.shell_distance": 4}]) == [["pass", 1, 1]]
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
