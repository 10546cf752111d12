package circ1461.scope_test

import data.circ1461.scope

test_it_runs_on_submitted_figures if {
	scope.applicability.applies with input as {"submission": {"submitted": {}}}
	scope.applicability.applies == false with input as {"submission": {}}
	scope.edition == "2013"
}
