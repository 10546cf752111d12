package submission.openings_test

import data.lib.example
import data.submission.openings

run(changes) := result if result := openings with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_an_empty_list_is_a_statement if {
	judged({"openings": []}) == "exempt"
	judged({"openings": null}) == [["undecided", "openings"]]
}
