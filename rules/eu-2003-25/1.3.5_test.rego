package eu_2003_25.certificate_entries_test

import data.eu_2003_25.certificate_entries
import data.lib.example

run(changes) := result if result := certificate_entries with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

facts := example.waves(2.75)

test_as_in_the_agreement if {
	judged(facts) == [["undecided", "certificate"]]
	judged([facts, {"certificate": {"area_of_operation": "Baltic"}}]) == [["pass", "certificate.area_of_operation"]]
	judged({}) == "exempt"
}

test_article_6_can_lift_it_or_set_it_aside if {
	judged([facts, example.waves(1.5)]) == "exempt"
	judged([facts, example.new_ferry, example.persons(1351)]) == "exempt"
	run([facts, example.new_ferry, {"service.eu_option": "section-b"}]).dormant
	not run(facts).dormant
}
