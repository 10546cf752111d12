package solas2009.bow_extension_test

import data.lib.example
import data.lib.outfit
import data.solas2009.bow_extension

run(changes) := result if result := bow_extension with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_declared_or_open if {
	judged({}) == [["pass", "declarations[4]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
	judged({"declarations": null}) == ["not-applicable"]
}
