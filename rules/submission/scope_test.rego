package submission.scope_test

import data.lib.example
import data.submission.scope

run(changes) := result if result := scope with input as example.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

test_always_applies if {
	applies({"service": null, "ship.type": "yacht"}) == "yes"
	run({}).edition == "1"
}
