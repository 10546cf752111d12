package submission.connections_test

import data.submission.connections
import data.submission.honest

way(facts) := {"connections": [object.union({"id": "X3", "field": "pipes[2]"}, facts)]}

run(facts) := result if result := connections with input as object.union(honest.facts({}), way(facts))

test_a_connection_at_its_spaces if honest.fields(run({})) == []

test_one_that_lies_elsewhere_is_named if {
	some found in run({"astray": "S3"}).findings
	found.status == "undecided"
	startswith(found.message, "pipes[2].serves (X3) does not lie in or on S3")
}

test_each_list_names_its_field if {
	every list, field in {"openings": "joins", "cross_flooding": "ends", "boundaries": "between"} {
		honest.fields(run({"astray": "S3", "field": $"{list}[0]"})) == [$"{list}[0].{field}"]
	}
}

test_a_device_wider_than_its_space if {
	honest.fields(run({"astray": "K", "choked": true, "field": "cross_flooding[0]"})) == ["cross_flooding[0].sections"]
}

test_a_boundary_in_a_main_bulkhead if honest.fields(run({"main_bulkhead": 40})) == ["pipes[2].between"]
