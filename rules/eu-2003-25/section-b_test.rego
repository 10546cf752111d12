package eu_2003_25.section_b_test

import data.eu_2003_25.section_b
import data.lib.example
import data.lib.studies

run(changes) := result if result := section_b with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := section_b.workings(subject) with input as studies.facts(changes)
}

required(persons) := steps_of({}, example.persons(persons)).R

ship(index, partial) := run([example.new_ferry, example.persons(400), studies.attained(index, partial)])

test_vectors if {
	[required(100), required(400), required(600), required(999)] == [0.7576, 0.784, 0.8016, 0.836712]
	[required(1000), required(1200), required(1350)] == [0.837044, 0.843265, 0.847327]
}

test_the_vectors_of_solas_2020_beside_them if {
	others := [data.solas2009.required_2020.for_persons(persons) | some persons in [100, 600, 999, 1200]]
	[example.rounded(r) | some r in others] == [0.722, 0.748386, 0.801024, 0.827541]
}

test_the_indices_are_set_against_this_r if {
	studies.statuses(ship(0.784, 0.7056)) == {"pass"}
	studies.on("attained_index", ship(0.7839, 0.9)) == [["fail", 0.7839, 0.784]]
	studies.on("partial_index", ship(0.9, 0.7055))[1] == ["fail", 0.7055, 0.7056]
}

test_the_limit_curve_needs_this_r if {
	short := [example.new_ferry, example.persons(400), studies.attained(0.78, 0.9), studies.in_service(5, 2)]
	studies.on("gm", run(short)) == [["undecided", 2, 2]]
}

test_missing_evidence if {
	judged([example.new_ferry, {"ship.crew": null}]) == [["undecided", "ship.crew"]]
	judged([example.new_ferry, {"indices": []}]) == "silent"
}

test_only_where_it_is_open_and_chosen if {
	judged([example.new_ferry, example.persons(1351)]) == "exempt"
	run(example.new_ferry).dormant
	not run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
