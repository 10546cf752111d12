package solas90.adjacent_pairs_test

import data.lib.example
import data.lib.studies
import data.solas90.adjacent_pairs

run(factor, changes) := result if {
	result := adjacent_pairs with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

judged(factor, changes) := example.outcome(run(factor, changes))

without_factor(changes) := example.outcome(result) if {
	result := adjacent_pairs with input as studies.facts([changes, {"ship.passengers": null}])
}

steps_of(subject, factor, changes) := studies.values(listed) if {
	listed := adjacent_pairs.workings(subject) with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

test_pairs_within_the_floodable_length if {
	judged(0.5, {}) == [["pass", 40, 40], ["pass", 70, 70], ["pass", 60, 60]]
	judged(0.5, studies.lengths({"plain 2+3": 69.9}))[1] == ["fail", 70, 69.9]
	judged(0.5, studies.lengths({"plain 2+3": null})) == "silent"
}

test_the_equivalence_sets_aside_the_pairs_with_the_hold if {
	[i | some i, found in run(0.5, studies.long_hold).findings; found.dormant] == [1, 2]
}

test_exemptions if {
	judged(0.501, {}) == "exempt"
	judged(0.5, {"survey.compartments": [studies.compartments[0]]}) == "exempt"
	judged(0.5, example.cargo_ship) == "exempt"
	without_factor({}) == "exempt"
}

test_workings if {
	steps_of({"id": "compartment 2+3"}, 0.5, {}).permeability == 0.736
}
