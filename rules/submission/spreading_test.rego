package submission.spreading_test

import data.lib.example
import data.submission.honest
import data.submission.spreading

run(facts) := result if result := spreading with input as object.union(honest.facts({}), facts)

cut_short := {"subject": {"flooded": ["A", "B"]}, "unsearched": true}

test_a_whole_search if example.outcome(run({"indices": [{"method": "solas2009"}]})) == "exempt"

test_any_study_that_is_cut_short if {
	every facts in [
		{"cases": [cut_short]}, {"survivals": [{"cases": [cut_short]}]}, {"indices": [{"unsearched": ["A", "B"]}]},
	] {
		result := run(facts)
		not result.exempt
		result.findings[0].status == "undecided"
		contains(result.findings[0].message, "A+B")
	}
}
