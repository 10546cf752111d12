package plan.limits_test

import data.lib.example
import data.lib.studies
import data.plan.limits

old(changes, draught) := reason if {
	reason := limits.outside_each([{"draught": draught, "trim": 3}])[0] with input as example.facts([
		{"particulars.draught": 5},
		changes,
	])
}

new(by) := reason if {
	facts := studies.facts([studies.of_2009, {"particulars.draught": 5}])
	reason := limits.outside({"draught": 5, "trim": by}) with input as facts
}

test_draughts_from_dl_to_ds if {
	old({}, 5.005) == ""
	old({}, 5.006) == "it is deeper than the subdivision draught of 5.000 m"
	old({}, 3.995) == ""
	old({}, 3.994) == "it is lighter than the lightest draught of 4.000 m"
}

test_without_dl_the_lightship_is_lightest if {
	old({"conditions.0.id": "other"}, 1) == ""
	contains(old({"conditions.0.id": "other", "dimensions.lightship_draught": 3}, 2.9), "3.000 m")
}

test_an_index_needs_its_conditions if {
	contains(old(example.built("2010-01-01"), 5), "cannot be computed")
	contains(old(object.union(example.cargo_ship, example.built("2000-01-01")), 5), "cannot be computed")
}

test_trims_of_the_index if {
	new(0.52) == ""
	new(-0.53) == "its trim is 0.530 m from any calculated one, over 0.520 m"
}
