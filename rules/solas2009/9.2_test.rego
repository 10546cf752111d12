package solas2009.double_bottom_test

import data.lib.example
import data.lib.studies
import data.solas2009.double_bottom

run(changes) := result if result := double_bottom with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := double_bottom.workings(subject) with input as studies.facts(changes)
}

height(breadth) := steps_of({}, {"particulars.breadth": breadth}).h

low := {"spaces.0.z": [0, 7]}

judges(changes) if judged([low, changes]) == [["undecided", 0, 1]]

spares(changes) if judged([low, changes]) == ["not-applicable"]

test_height if {
	[height(26), height(15), height(41)] == [1.3, 0.76, 2]
	judged({}) == [["pass", 1, 1]]
	judged({"spaces.0.z": [0.999, 7]}) == [["undecided", 0.999, 1]]
}

test_tanks_need_none if {
	spares({"spaces.0.use": "liquid"})
	spares({"spaces.0.use": "cargo-liquid"})
	spares({"spaces.0.use": "void", "spaces.0.waterplane_share": 0.499})
	judges({"spaces.0.use": "void", "spaces.0.waterplane_share": 0.5})
}

test_between_the_peak_bulkheads if {
	spares({"spaces.0.x": [0, 20.000995]})
	judges({"spaces.0.x": [0, 20.001005]})
	spares({"spaces.0.x": [89.999005, 100]})
	judges({"spaces.0.x": [89.998995, 100]})
}

test_without_an_afterpeak_bulkhead_it_runs_to_the_stern if {
	judges({"particulars.aftmost_bulkhead": 90})
	judges({"particulars.aftmost_bulkhead": null, "particulars.collision_bulkhead": null})
}

test_every_ship_but_a_tanker if {
	judges({"ship.type": "cargo", "particulars.length": 70})
	judges({"ship.type": "offshore-supply"})
	judged({"ship.type": "oil-tanker"}) == "exempt"
	judged({"spaces": []}) == [["undecided", "spaces"]]
}

void(y, x, share) := {
	"id": y, "use": "void", "x": x, "z": [0, 7], "waterplane_share": share, "volume_under_deck": 1,
}

test_voids_abreast_count_together if {
	judged({"spaces": [void("P", [30, 50], 0.25), void("S", [30, 50], 0.249)]}) == ["not-applicable"]
	judged({"spaces": [void("P", [30, 50], 0.25), void("S", [30, 50], 0.25), void("far", [70, 80], 0.4)]}) == [
		["undecided", 0, 1],
		["undecided", 0, 1],
	]
	judged({"spaces": [void("P", [30, 50], 0.24), void("S", [30, 40], 0.24), void("T", [40, 50], 0.24)]}) == [
		"not-applicable",
	]
	judged({"spaces": [void("P", [30, 50], 0.6), void("B", [30, 50], 0)]}) == [["undecided", 0, 1]]
}

test_a_hold_is_no_after_peak if {
	judges({"spaces.0.x": [0, 20], "spaces.0.use": "dry-cargo"})
	spares({"spaces.0.x": [0, 49.9], "particulars.aftmost_bulkhead": 49.9, "particulars.terminals": [0, 100]})
	judges({"spaces.0.x": [0, 50], "particulars.aftmost_bulkhead": 50, "particulars.terminals": [0, 100]})
}

# A tank on the bottom with some share of the waterplane at dp, which is 4.6 m, under an engine room.
exposed(share, top, x) := run({"spaces": [
	object.union(void("tank", [30, 50], 0), {"use": "liquid", "z": [0, top], "partial_waterplane_share": share}),
	object.union(void("engine", x, 1), {"use": "machinery", "z": [top, 7], "partial_waterplane_share": 0}),
]}).exposed

test_an_inner_bottom_above_the_partial_draught if {
	exposed(0.5, 4.601, [30, 50]) == ["tank"]
	exposed(0.499, 4.601, [30, 50]) == []
	exposed(0.5, 4.6, [30, 50]) == []
	exposed(0.5, 4.601, [50, 70]) == []
	exposed(0.5, 4.601, [21, 30]) == []
}
