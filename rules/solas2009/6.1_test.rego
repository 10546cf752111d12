package solas2009.index_test

import data.lib.example
import data.lib.studies
import data.solas2009.index

run(changes) := result if result := index with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := index.workings(subject) with input as studies.facts(changes)
}

# R is 0.722 for the ferry, and 0.5 for the cargo ship.
ferry(index_a, partial) := judged([studies.of_2020, example.persons(399), studies.attained(index_a, partial)])

cargo(index_a, partial) := judged([studies.of_2009, example.cargo_ship, studies.attained(index_a, partial)])

test_passenger_ships if {
	ferry(0.722, 0.6498) == [
		["pass", 0.722, 0.722],
		["pass", 0.95, 0.6498], ["pass", 0.6498, 0.6498], ["pass", 0.95, 0.6498],
	]
	ferry(0.7219, 0.9)[0] == ["fail", 0.7219, 0.722]
	ferry(0.9, 0.6497)[2] == ["fail", 0.6497, 0.6498]
}

test_cargo_ships if {
	cargo(0.5, 0.25)[0] == ["pass", 0.5, 0.5]
	cargo(0.5, 0.25)[2] == ["pass", 0.25, 0.25]
	cargo(0.5, 0.2499)[2] == ["fail", 0.2499, 0.25]
}

test_every_trim_must_attain_it if {
	result := run([studies.of_2009, studies.indices([studies.calculation(0, 0.9, 0.9), studies.calculation(1, 0.6, 0.9)])])
	[found.subject | some found in result.findings; found.status == "fail"] == [{"trim": 1}]
}

test_missing_evidence if {
	judged([studies.of_2009, studies.without_dp]) == [["undecided", "conditions"]]
	judged([studies.of_2009, {"ship.lifeboat_capacity": null}]) == [["undecided", "ship.lifeboat_capacity"]]
	judged([studies.of_2020, {"ship.crew": null}]) == [["undecided", "ship.crew"]]
	judged([studies.of_2009, {"indices": []}]) == "silent"
	judged([studies.of_2009, example.cargo_ship, {"particulars.length": 79.9}]) == "exempt"
}

test_workings if {
	steps_of({}, [studies.of_2020, example.persons(399)]).R == 0.722
}
