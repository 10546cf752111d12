package solas2009.pipes_test

import data.lib.example
import data.lib.studies
import data.solas2009.pipes

run(changes) := result if result := pipes with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

test_needs_a_declaration if {
	judged({}) == [["pass", "declarations[0]"]]
	judged({"declarations": null}) == [["undecided", "declarations"]]
	judged({"ship.type": "oil-tanker"}) == "exempt"
}

routed(leaking) := result if {
	given := {"pipes": [{"id": "main", "serves": ["hold"], "route": [[0, 0, 1], [50, 0, 1]], "diameter": 0.02}]}
	facts := studies.facts([given, {"declarations": null}])
	result := pipes.in_index("solas2009") with input as facts
		with input.indices as [{"method": "solas2009", "pipes": leaking}]
}

leak := {"id": "main", "area_between": 0.0007, "minor": false, "cases": 3, "probability": 0.125}

test_an_empty_list_is_a_statement if judged({"pipes": [], "declarations": null}) == [["pass", "pipes"]]

test_routes_replace_the_declaration if {
	[[found.status, found.field] | some found in routed([])] == [["pass", "pipes[0]"]]
	startswith(routed([])[0].message, "no breach outside")
	startswith(routed([object.union(leak, {"cases": 0})])[0].message, "no case")
	startswith(routed([leak])[0].message, "it can spread flooding to hold; s allows for that in 3 ")
	endswith(routed([leak])[0].message, "0.1250")
}

test_minor_flooding_has_its_figures if {
	[found] := routed([object.union(leak, {"minor": true})])
	[found.status, found.actual, found.at_most] == ["pass", 700, 710]
}

test_routes_need_the_index if {
	facts := studies.facts({"pipes": [{"id": "main"}]})
	result := pipes with input as facts with input.indices as [{"method": "solas92-cargo"}]
	example.outcome(result) == [["undecided", "conditions"]]
}
