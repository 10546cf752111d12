package stockholm.port_flaps_test

import data.lib.example
import data.stockholm.port_flaps

run(changes) := result if result := port_flaps with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

with_ports(changes) := judged([example.freeing_ports, changes])

test_flaps if {
	with_ports({"freeing_ports.1.flap": false}) == [["pass", "freeing_ports[0].flap"], ["fail", "freeing_ports[1].flap"]]
	with_ports({"freeing_ports.0.flap": null})[0] == ["undecided", "freeing_ports[0].flap"]
}

test_no_ports if {
	judged({}) == "exempt"
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
