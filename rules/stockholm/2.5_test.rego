package stockholm.freeing_ports_test

import data.lib.example
import data.stockholm.freeing_ports

run(changes) := result if result := freeing_ports with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

drained(changes) := run([example.freeing_ports, changes]).drained

test_even_spread_needs_a_declaration if {
	judged({}) == "exempt"
	judged(example.freeing_ports) == [["pass", "declarations[0]"]]
	judged([example.freeing_ports, {"declarations": null}]) == [["undecided", "declarations"]]
}

test_relief_needs_every_condition if {
	drained({}) == ["deck"]
	drained({"declarations": null}) == []
	drained({"freeing_ports.0.area": 14.9}) == []
	drained({"damage.least_residual_freeboard": 0.99}) == []
	drained({"freeing_ports.1.lower_edge": 0.03}) == []
	drained({"freeing_ports.1.flap": null}) == []
}

test_no_relief_on_missing_facts if {
	drained({"damage.deck_spaces": []}) == []
	drained({"spaces.1": null}) == []
}

test_freeboard_waits_for_the_damage_cases if {
	drained({"damage": null}) == ["deck"]
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
