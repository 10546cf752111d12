package eu_2003_25.solas_2009_test

import data.eu_2003_25.solas_2009
import data.lib.example
import data.lib.studies

run(changes) := result if result := solas_2009 with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := solas_2009.workings(subject) with input as studies.facts(changes)
}

large := [studies.latecomer, example.persons(1351)]

# R is 1 − 5000 / (104 + 2.5 × (640 + 2 × 711) + 15225).

test_beside_section_a if {
	chosen := run(array.concat(large, [{"service.eu_option": "section-a"}]))
	studies.on("attained_index", chosen) == [["pass", 0.9, 0.755907]]
	not chosen.dormant
	run(array.concat(large, [{"service.eu_option": "solas2020"}])).dormant
}

test_only_under_paragraph_4 if {
	judged([studies.latecomer, example.persons(1350)]) == "exempt"
	judged([example.new_ferry, example.persons(1351)]) == "exempt"
}

test_workings if {
	steps_of({}, large)["index at ds, trim 0.00 m"] == 0.95
}
