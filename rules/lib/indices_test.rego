package lib.indices_test

import data.lib.example
import data.lib.indices
import data.lib.studies

survived(changes) := findings if {
	findings := indices.survived("forepeak", "s", 1, true) with input as studies.facts(changes)
}

test_a_damage_says_what_limits_it if {
	survived(studies.survived(0.5))[0].note == "limited by range"
	survived({})[0].note == ""
	survived({})[0].unconfirmed == true
}

test_a_study_without_results_is_no_pass if {
	survived(studies.answered([]))[0].status == "undecided"
	not survived(studies.answered([{"subject": example.subject, "limited_by": ""}]))
	not survived({"survivals": []})
}

test_findings_carry_the_doubt_of_their_index if {
	indices.attained("solas2009", 0.5)[0].unconfirmed == false with input as studies.ferry
	indices.partials("solas2009", 0.5)[0].unconfirmed == true with input as studies.facts({"indices.1.unconfirmed": true})
}
