package solas90.information_test

import data.lib.example
import data.lib.outfit
import data.solas90.information

run(changes) := result if result := information with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_declared_or_open if {
	judged({}) == [["pass", "declarations[0]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
	judged({"declarations": null}) == ["not-applicable"]
	judged(example.cargo_ship) == "exempt"
}
