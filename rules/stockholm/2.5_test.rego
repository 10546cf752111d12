package stockholm.freeing_ports_test

import data.lib.example
import data.stockholm.freeing_ports

run(changes) := result if result := freeing_ports with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

drained(changes) := run([example.freeing_ports, changes]).drained

spread(changes) := judged([example.freeing_ports, changes])

# The deck runs from 10 to 60 m, so any 12.5 m need 0.5 × 0.3 × 12.5 = 1.875 m².
# A port of 15 m² from 15 to 55 m puts 7.5 / 40 of that in each end quarter.
test_even_spread_is_measured_on_each_side if {
	judged({}) == "exempt"
	spread({}) == [["pass", 2.8125, 1.875], ["pass", 2.8125, 1.875]]
	spread({"freeing_ports.0.x": [10, 52.5], "freeing_ports.0.area": 15.9375})[0] == ["pass", 1.875, 1.875]
	spread({"freeing_ports.0.x": [10, 50]}) == [["undecided", 0.9375, 1.875], ["pass", 2.8125, 1.875]]
	spread({"freeing_ports.1.side": "port"})[1] == ["undecided", 0, 1.875]
}

# Ports of 0.5 m² a metre leave 10 m bare between them, which no fixed quarter would show.
test_a_bare_stretch_between_ports if {
	port := example.freeing_port("P", "port")
	ends := [object.union(port, {"x": x, "area": 10}) | some x in [[10, 30], [40, 60]]]
	spread({"freeing_ports": ends})[0] == ["undecided", 1.25, 1.875]
}

# A casing covers 10 m of a port of 0.375 m² a metre, and leaves 2.5 m of a quarter.
test_a_casing_leaves_a_bare_stretch if {
	open := [example.port_stretch("P", x) | some x in [[15, 31], [41, 55]]]
	spread({"spaces.1.port_stretches": open})[0] == ["undecided", 0.9375, 1.875]
}

test_a_declaration_does_not_make_it_even if {
	declared := {"declarations": [{"matter": "freeing-ports-evenly-distributed", "reference": "GA-1"}]}
	spread(object.union(declared, {"freeing_ports.0.x": [10, 40]}))[0] == ["undecided", 0, 1.875]
}

test_workings if {
	steps := freeing_ports.workings({"id": "deck"}) with input as example.facts(example.freeing_ports)
	example.figures(steps) == {"required area": [1.875, "0.5 × 0.25 × 0.3 × 50.00 m"]}
}

test_relief_needs_every_condition if {
	drained({}) == ["deck"]
	drained({"freeing_ports.0.x": [10, 50]}) == []
	drained({"freeing_ports.0.area": 14.9}) == []
	drained({"damage.least_residual_freeboard": 0.99}) == []
	drained({"freeing_ports.1.lower_edge": 0.03}) == []
	drained({"spaces.1.port_stretches.1.lower_edge": 0.03}) == []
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
