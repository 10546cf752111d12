package eu_2003_25.solas_2020_test

import data.eu_2003_25.solas_2020
import data.lib.example
import data.lib.studies

run(changes) := result if result := solas_2020 with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := solas_2020.workings(subject) with input as studies.facts(changes)
}

test_new_ships_for_over_1350_persons if {
	short := run([example.new_ferry, example.persons(1351), studies.attained(0.847, 0.9)])
	studies.on("attained_index", short) == [["fail", 0.847, 0.847353]]
	not run([example.new_ferry, example.persons(1351)]).dormant
	judged([example.new_ferry, example.persons(1350)]) == "exempt"
}

test_an_option_for_existing_ships if {
	run([studies.latecomer, example.persons(1351)]).dormant
	not run([studies.latecomer, example.persons(1351), {"service.eu_option": "solas2020"}]).dormant
}

test_workings if {
	steps_of({}, example.new_ferry)["index at ds, trim 0.00 m"] == 0.95
}
