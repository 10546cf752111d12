package submission.applicability_test

import data.lib.example
import data.submission.applicability

run(changes) := result if result := applicability with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_nothing_missing if {
	judged({}) == "exempt"
}

test_one_finding_for_each_missing_fact if {
	judged({"service": null}) == [["undecided", "service"]]
	judged({"service.regular_service": null}) == [["undecided", "service.regular_service"]]
	judged(example.old_ferry("1999-06-01", null)) == [["undecided", "ship.a_amax"]]
}

test_a_fact_that_decides_only_the_edition if {
	judged([example.on("2026-01-01"), example.built("2020-03-01")]) == [["undecided", "ship.delivered"]]
}

test_an_empty_list_is_a_statement if {
	judged(example.ports([])) == "exempt"
}
