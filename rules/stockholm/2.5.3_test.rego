package stockholm.port_position_test

import data.lib.example
import data.stockholm.port_position

run(changes) := result if result := port_position with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

with_ports(changes) := judged([example.freeing_ports, changes])

test_edges if {
	with_ports({"freeing_ports.1": null}) == [["pass", 0.02, 0.02], ["pass", 0.6, 0.6]]
	with_ports({"freeing_ports.0.lower_edge": 0})[0] == ["pass", 0, 0.02]
	with_ports({"freeing_ports.1.lower_edge": 0.0201})[2] == ["fail", 0.0201, 0.02]
	with_ports({"freeing_ports.1.upper_edge": 0.601})[3] == ["fail", 0.601, 0.6]
}

test_each_finding_points_at_its_port if {
	fields := [found.field | some found in run(example.freeing_ports).findings]
	fields == ["freeing_ports[0]", "freeing_ports[0]", "freeing_ports[1]", "freeing_ports[1]"]
}

test_no_ports if {
	judged({}) == "exempt"
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
