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
