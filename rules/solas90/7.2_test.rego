package solas90.permissible_length_test

import data.lib.example
import data.lib.studies
import data.solas90.permissible_length

run(factor, changes) := result if {
	result := permissible_length with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

judged(factor, changes) := example.outcome(run(factor, changes))

without_factor(changes) := example.outcome(result) if {
	result := permissible_length with input as studies.facts([changes, {"ship.passengers": null}])
}

steps_of(subject, factor, changes) := studies.values(listed) if {
	listed := permissible_length.workings(subject) with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

test_permissible_length if {
	judged(0.5, {}) == [["pass", 20, 20], ["pass", 20, 20], ["pass", 50, 50], ["pass", 10, 10]]
	judged(0.5, studies.lengths({"plain 1": null})) == "silent"
}

test_a_long_compartment_is_judged_with_its_neighbour if {
	allowed := judged(0.5, studies.lengths({"plain 1": 39.9}))
	[allowed[0], allowed[4]] == [["not-applicable", 20, 19.95], ["pass", 40, 40]]
	refused := judged(0.5, studies.lengths({"plain 1": 39.9, "plain 1+2": 39.9}))
	[refused[0], refused[4]] == [["fail", 20, 19.95], ["fail", 40, 39.9]]
	judged(0.5, studies.lengths({"plain 1": 39.9, "plain 1+2": null})) == "silent"
}

test_each_neighbour_counts if {
	judged(0.5, studies.lengths({"plain 2": 39.9, "plain 2+3": 69.9}))[1] == ["fail", 20, 19.95]
}

test_a_pair_is_within_the_floodable_and_twice_the_permissible_length if {
	judged(0.4, studies.lengths({"plain 1+2": 50}))[4] == ["pass", 40, 40]
	judged(0.8, studies.lengths({"plain 1": 20}))[4] == ["pass", 40, 40]
}

test_a_single_compartment_has_no_allowance if {
	judged(0.4, {"survey.compartments": [studies.compartments[0]]}) == [["fail", 20, 16]]
}

test_the_equivalence_sets_aside_what_rests_on_the_hold if {
	result := run(0.5, [studies.long_hold, studies.lengths({"plain 2": 39.9, "plain 3": 60})])
	{found.subject.id | some found in result.findings; found.dormant} == {
		"compartment 2", "compartment 3",
		"compartment 2+3", "compartment 3+4",
	}
	not run(0.5, [studies.long_hold, {"ship.flag": "DK"}]).findings[2].dormant
}

test_exemptions if {
	judged(0.5, example.cargo_ship) == "exempt"
	without_factor({}) == "exempt"
}

# 7.2.3: (0.5 × 50 + 1 × 10) / 60.

test_workings if {
	steps_of({"id": "compartment 3+4"}, 0.5, {}) == {
		"length": 60, "permeability": 0.63, "floodable length": 60,
		"factor of subdivision": 0.583333, "permissible length": 35,
	}
}
