package solas2009.critical_points_test

import data.lib.example
import data.lib.studies
import data.solas2009.critical_points

run(changes) := result if result := critical_points with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

test_an_empty_list_is_a_statement_and_absence_is_not if {
	judged({}) == [["pass", "critical_points"]]
	judged({"critical_points": null}) == [["undecided", "critical_points"]]
	judged({"ship.type": "oil-tanker"}) == "exempt"
}
