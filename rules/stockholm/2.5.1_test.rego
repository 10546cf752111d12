package stockholm.port_area_test

import data.lib.example
import data.stockholm.port_area

run(changes) := result if result := port_area with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := port_area.workings(subject) with input as example.facts(changes)
}

with_ports(changes) := judged([example.freeing_ports, changes])

# 0.3 × 50 m = 15 m²
test_area_on_each_side if {
	with_ports({}) == [["pass", 15, 15], ["pass", 15, 15]]
	with_ports({"freeing_ports.1.area": 14.99}) == [["pass", 15, 15], ["fail", 14.99, 15]]
	with_ports({"freeing_ports.1.side": "port"}) == [["pass", 30, 15], ["fail", 0, 15]]
}

# 40 m × 0.58 m = 23.2 m²
test_area_from_the_outline if {
	with_ports({"freeing_ports.0.area": null})[0] == ["pass", 23.2, 15]
}

# Of 40 m, 10 m open into the space; then half the height; then nothing.
test_only_what_opens_into_the_space_counts if {
	with_ports({"spaces.1.port_stretches.0.x": [20, 30]}) == [["fail", 3.75, 15], ["pass", 15, 15]]
	with_ports({"spaces.1.port_stretches.0.share": 0.5})[0] == ["fail", 7.5, 15]
	with_ports({"spaces.1.port_stretches": null}) == [["fail", 0, 15], ["fail", 0, 15]]
}

test_an_unmeasured_space_is_a_fault if {
	with_ports({"freeing_ports.1.space": "bow"}) == "silent"
}

test_no_ports if {
	judged({}) == "exempt"
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}

test_workings if {
	steps_of({"id": "deck"}, example.freeing_ports) == {"required area": [15, "0.3 × 50.00 m"]}
}
