package solas90.limiting_curves_test

import data.lib.example
import data.lib.outfit
import data.solas90.limiting_curves

run(changes) := result if result := limiting_curves with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_declared_or_open if {
	judged({}) == [["pass", "declarations[1]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
	judged({"declarations": null}) == ["not-applicable"]
	judged(example.cargo_ship) == "exempt"
}
