package submission.valves_test

import data.submission.valves

run(valve) := result if {
	result := valves with input as {"pipes": [{"id": "main", "valves": [{"credit": "counts"}, valve]}]}
		with data.submission.bearing.damage as true
}

says(valve, status, text) if {
	count(run(valve).findings) == 1
	some found in run(valve).findings
	[found.status, found.subject.id] == [status, "main"]
	startswith(found.field, "pipes[0].valves[1]")
	contains(found.message, text)
	not run(valve).exempt
}

test_a_valve_that_counts_needs_no_finding if run({"credit": "counts"}).exempt

test_a_valve_off_its_route_is_in_doubt if says({"credit": "off-route", "off_route": 1.5}, "undecided", "1.50 m off")

test_other_valves_are_named if {
	says({"credit": "open", "stand_off": 0}, "pass", "open at sea")
	says({"credit": "astray", "stand_off": 0}, "pass", "not at its space")
	says({"credit": "off-bulkhead", "stand_off": 2}, "pass", "2.00 m from")
	says({"credit": "off-bulkhead"}, "pass", "passes no watertight")
}

test_valves_bear_only_on_damage if {
	valves.exempt with input as {"pipes": [{"id": "main", "valves": [{"credit": "open"}]}]}
		with data.submission.bearing.damage as false
}
