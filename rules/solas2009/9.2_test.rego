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
}

test_between_the_peak_bulkheads if {
	spares({"spaces.0.use": "stores", "spaces.0.x": [0, 20.000995]})
	judges({"spaces.0.use": "stores", "spaces.0.x": [0, 20.001005]})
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

room(id, use, z) := {"id": id, "use": use, "x": [30, 50], "z": z, "volume_under_deck": 1}

station(x, shares) := {"x": x, "shares": [{"space": id, "share": share} | some id, share in shares]}

exposed(facts) := found if found := double_bottom.exposed with input as object.union(studies.ferry, facts)

voids(stations) := exposed({
	"spaces": [room("P", "void", [0, 7]), room("S", "void", [0, 7]), room("upper", "void", [1, 7])],
	"stations": stations,
})

test_voids_abreast_count_together if {
	voids([station(40, {"P": 0.25, "S": 0.249, "upper": 0.501})]) == []
	voids([station(40, {"P": 0.25, "S": 0.25})]) == ["P", "S"]
	voids([station(35, {"P": 0.5}), station(45, {"P": 0.01, "S": 0.3})]) == ["P"]
}

test_only_a_short_dry_compartment_is_an_after_peak if {
	judges({"spaces.0.x": [0, 20], "spaces.0.use": "dry-cargo"})
	judges({"spaces.0.x": [0, 20]})
	spares({"spaces.0.use": "stores", "spaces.0.x": [0, 24.9], "particulars.aftmost_bulkhead": 24.9})
	judges({"spaces.0.use": "stores", "spaces.0.x": [0, 25], "particulars.aftmost_bulkhead": 25})
}

# A tank on the bottom, and an engine room whose well comes down to 4 m. dp is 4.6 m.
deep_tank(x, shares, top) := exposed({
	"spaces": [room("tank", "liquid", [0, 5]), room("engine", "machinery", [4, top])],
	"partial_stations": [station(x, shares)],
})

test_an_inner_bottom_above_the_partial_draught if {
	deep_tank(40, {"tank": 0.5, "engine": 0.199}, 7) == ["tank"]
	deep_tank(40, {"tank": 0.499}, 7) == []
	deep_tank(40, {"tank": 0.8, "engine": 0.2}, 7) == []
	deep_tank(40, {"tank": 1}, 4.6) == []
	deep_tank(29, {"tank": 1}, 7) == []
	deep_tank(51, {"tank": 1}, 7) == []
}

test_an_inner_bottom_that_is_not_watertight_is_none if {
	open := {
		"spaces": [room("below", "void", [0, 1]), object.union(room("above", "stores", [1, 7]), {"flooded_from": ["below"]})],
		"passages": [{"id": "hatch", "from": "below", "into": "above"}],
	}
	result := double_bottom with input as object.union(studies.ferry, open)
	example.outcome(result) == [["undecided", 0, 1]]
	startswith(result.findings[0].note, "water from below passes hatch; ")
	exposed(open) == ["above", "below"]
}

test_a_void_that_is_open_to_the_bottom_stands_on_it if {
	raised := object.union(room("upper", "void", [1, 7]), {"flooded_from": ["below"]})
	spaces := [room("below", "liquid", [0, 1]), raised]
	exposed({"spaces": spaces, "stations": [station(40, {"upper": 1})]}) == ["below", "upper"]
}
