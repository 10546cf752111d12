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
