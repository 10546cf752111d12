package plan.probabilistic_test

import data.lib.example
import data.lib.studies
import data.plan.probabilistic

run(changes) := result if result := probabilistic with input as studies.facts(changes)

asked(changes) := [[plan.method | some plan in result.indices], [study.id | some study in result.survivals]] if {
	result := run(changes)
}

own(changes) := method if method := probabilistic.method_or_own("") with input as studies.facts(changes)

test_studies if {
	asked({}) == [[], []]
	asked(studies.of_2009) == [["solas2009"], ["bow solas2009", "side solas2009"]]
	asked(example.cargo_ship) == [["solas92-cargo"], ["forepeak"]]
	asked([example.cargo_ship, {"particulars.collision_bulkhead": null}]) == [["solas92-cargo"], []]
}

test_none_without_the_three_draughts if {
	asked([studies.of_2009, studies.without_dp]) == [[], []]
	asked([example.cargo_ship, studies.without_dp]) == [[], []]
}

test_the_method_that_governs if {
	own(studies.of_2020) == "solas2020"
	own(example.built("1985-06-01")) == "circ574"
	own({}) == "solas2009"
	own(example.cargo_ship) == "solas92-cargo"
}

test_permeabilities if {
	{"use": "ro-ro", "value": 0.95} in run(studies.of_2009).permeabilities
	{"use": "dry-cargo", "value": 0.7} in run(example.cargo_ship).permeabilities
	not run({}).permeabilities
}
