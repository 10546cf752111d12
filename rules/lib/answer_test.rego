package lib.answer_test

import data.lib.answer

test_from if {
	before := answer.from("2010-10-01", "7", "old") with input.as_of as "2010-09-30"
	before == {"applies": false, "clause": "7", "reason": "old; not due until 2010-10-01", "due": "2010-10-01"}
	since := answer.from("2010-10-01", "7", "old") with input.as_of as "2010-10-01"
	since == {"applies": true, "clause": "7", "reason": "old; due since 2010-10-01"}
}

test_runs if {
	answer.runs(answer.yes("1", "covered"))
	answer.runs({"applies": false, "due": "2010-10-01"})
	not answer.runs(answer.no("1", "outside"))
	not answer.runs(answer.unknown("1", "service", "open"))
}

test_in_force_from_first_day_to_last if {
	not answer.in_force("solas90/8.9") with input.as_of as "1994-09-30"
	answer.in_force("solas90/8.9") with input.as_of as "1994-10-01"
	answer.in_force("solas90/8.9") with input.as_of as "1997-06-30"
	not answer.in_force("solas90/8.9") with input.as_of as "1997-07-01"
}

decided_on(day, clause) if {
	decision := {"instrument": "Stockholm", "clause": "art. 4", "issued": "2010-01-01", "expires": "2010-12-31"}
	answer.decided("stockholm", clause) with input as {"as_of": day, "submission": {"decisions": [decision]}}
}

test_decided if {
	not decided_on("2009-12-31", "Art. 4")
	decided_on("2010-01-01", "Art. 4")
	decided_on("2010-12-31", "Art. 4")
	not decided_on("2011-01-01", "Art. 4")
	not decided_on("2010-06-01", "1.2")
}

deciding(terms) := {"as_of": "2012-06-01", "submission": {"decisions": [object.union(
	{"instrument": "solas90", "clause": "8.5", "kind": "exemption"},
	terms,
)]}}

test_a_decision_on_a_part_does_not_decide_the_clause if {
	answer.decided("solas90", "8.5") with input as deciding({"kind": "permission"})
	every terms in [{"limit": 0}, {"quantity": "heel"}, {"subject": "ds"}, {"without": "air_pipes"}] {
		not answer.decided("solas90", "8.5") with input as deciding(terms)
		not answer.exempted("solas90", "8.5") with input as deciding(terms)
	}
}

test_a_permission_exempts_from_nothing if {
	answer.exempted("solas90", "8.5") with input as deciding({})
	not answer.exempted("solas90", "8.5") with input as deciding({"kind": "permission"})
}

heel := require.at_most({}, {"name": "heel", "unit": "deg"}, 16, 15)

heel_accepted(terms, beside) if {
	answer.accepted_among("solas90", "8.5", heel, [heel, beside]) with input as deciding(terms)
}

unknown_time := {"status": "undecided", "quantity": {"name": "time", "unit": "s"}}

test_a_limit_binds_one_quantity if {
	heel_accepted({"limit": 16}, {"status": "pass", "quantity": {"name": "operation", "unit": ""}})
	not heel_accepted({"limit": 15.9}, heel)
	not heel_accepted({"limit": 1200}, unknown_time)
	not heel_accepted({"limit": 1200}, require.at_least({}, {"name": "share", "unit": ""}, 1, 1))
	heel_accepted({"limit": 16, "quantity": "heel"}, unknown_time)
	heel_accepted({}, unknown_time)
}
