package submission.declarations_test

import data.lib.example
import data.lib.outfit
import data.submission.declarations

run(changes) := result if result := declarations with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_one_finding_for_all if {
	judged({"declarations": null}) == [["undecided", "declarations"]]
	judged({"declarations": []}) == [["pass", "declarations"]]
	judged({"declarations": null, "ship.type": "fishing"}) == "exempt"
}
