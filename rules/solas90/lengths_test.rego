package solas90.lengths_test

import data.lib.example
import data.lib.studies
import data.solas90.lengths

run(factor, changes) := result if {
	result := lengths with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

requests(changes) := {r.id: [r.x, example.rounded(r.permeability)] | some r in run(0.5, changes).requests}

test_each_compartment_and_pair_at_its_centre if {
	requests({}) == {
		"plain 1": [10, 0.7175], "plain 2": [30, 0.842], "plain 3": [65, 0.63], "plain 4": [95, 0.63],
		"plain 1+2": [20, 0.77975], "plain 2+3": [55, 0.736], "plain 3+4": [70, 0.63],
	}
}

test_a_compartment_in_two_portions_takes_the_higher_permeability if {
	moved := requests({"survey.portions.0.x": [0, 17], "survey.portions.1.x": [17, 40]})
	moved["plain 1"] == [10, 0.842]
	moved["plain 1+2"] == [20, 0.842]
}

test_the_forepeak_has_a_factor_of_one_unless_it_is_the_whole_ship if {
	every number, want in {1: 0.5, 2: 1} {
		lengths.factor_of({"ordinal": number}) == want with lengths.compartments as numbers.range(1, number)
			with data.solas90.factor.value as 0.5
	}
}

test_an_unknown_permeability_is_not_zero if {
	object.keys(requests({"survey.portions.0": null})) & {"plain 1", "plain 1+2"} == set()
}

test_the_raised_curve if {
	requests(studies.long_hold)["raised 3"] == [65, 0.3]
	requests(studies.long_hold)["raised 2+3"] == [55, 0.571]
	requests(studies.long_hold)["plain 3"] == [65, 0.63]
}
