package sjofs_1997_2.document_test

import data.lib.example
import data.sjofs_1997_2.document

run(changes) := result if result := document with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_document if {
	judged({"certificate": {"reference": "C-1"}}) == [["pass", "certificate"]]
	judged({}) == [["undecided", "certificate"]]
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
