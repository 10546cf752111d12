package eu_2003_25.choice_test

import data.eu_2003_25.choice
import data.lib.example
import data.lib.studies

run(changes) := result if result := choice with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

# The finding on the choice, then that of each open option.
new(changes) := judged(array.flatten([example.new_ferry, changes]))

pass := ["pass", "service.eu_option"]

fail := ["fail", "service.eu_option"]

open := ["undecided", "service.eu_option"]

wet := {"wet.gz_max": 0.114}

low_index := studies.attained(0.7, 0.9)

test_without_a_choice_every_option_is_weighed if {
	new({}) == [pass, "pass", "pass"]
	new(wet) == [open, "fail", "pass"]
	new(low_index) == [open, "pass", "fail"]
	new([wet, low_index]) == [fail, "fail", "fail"]
	new({"critical_points": null}) == [open, "pass", "undecided"]
	new({"indices": []}) == "silent"
}

test_section_a_takes_in_regulation_8_and_the_barriers if {
	new({"case.stages.0.range": 6})[1] == "fail"
	new({"case.margin_line": -0.1})[1] == "undecided"
	new([studies.cross_flooded, {"case.equalization": {"heel_before": 16, "time": 60}}])[1] == "fail"
	new([example.barrier, {"barriers.0.height": 1}])[1] != "pass"
}

test_a_stated_choice if {
	new([wet, {"service.eu_option": "section-b"}]) == [pass, "fail", "pass"]
	new({"service.eu_option": "solas2020"})[0] == fail
	new(example.persons(1351)) == [pass]
	new([example.persons(1351), {"service.eu_option": "section-a"}]) == [fail]
}

test_a_large_latecomer_owes_solas_2009_beside_section_a if {
	judged([studies.latecomer, example.persons(1351)]) == [pass, "pass", "pass"]
	short := {"indices.1.calculations.0.attained": 0.7}
	judged([studies.latecomer, example.persons(1351), short]) == [open, "fail", "pass"]
}

test_what_the_paragraph_turns_on if {
	new({"ship.crew": null})[0] == ["undecided", "ship.crew"]
	judged(example.on("2026-01-01")) == [pass]
	judged([example.on("2026-01-01"), example.persons(1351)]) == [["undecided", "service.eu_service_since"]]
	judged([example.on("2026-01-01"), example.persons(1351), studies.of_2009]) == [pass]
	judged([studies.latecomer, {"service.eu_certified_before": true}]) == [open]
}
