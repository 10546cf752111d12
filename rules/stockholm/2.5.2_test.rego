package stockholm.port_freeboard_test

import data.lib.example
import data.stockholm.port_freeboard

run(changes) := result if result := port_freeboard with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

with_ports(changes) := judged([example.freeing_ports, changes])

heights(deck, ports) := {"damage.least_residual_freeboard": deck, "damage.deck_spaces.0.freeing_port_clearance": ports}

test_a_metre_over_the_water if {
	with_ports({}) == [["pass", 1.15, 1], ["pass", 1.2, 1]]
	with_ports(heights(1, 1)) == [["pass", 1, 1], ["pass", 1, 1]]
	with_ports(heights(0.999, 0.998)) == [["fail", 0.999, 1], ["fail", 0.998, 1]]
}

test_missing_figures if {
	with_ports(heights(null, null)) == ["fail", "fail"]
	with_ports({"damage.deck_spaces": [{"id": "deck", "cases": 0}]}) == [["pass", 1.15, 1], "undecided"]
	with_ports({"damage": null}) == "silent"
}

test_no_ports if {
	judged({}) == "exempt"
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
