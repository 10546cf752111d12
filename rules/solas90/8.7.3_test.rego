package solas90.draught_marks_test

import data.lib.example
import data.lib.outfit
import data.solas90.draught_marks

run(changes) := result if result := draught_marks with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_declared_or_open if {
	judged({}) == [["pass", "declarations[2]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
	judged({"declarations": null}) == ["not-applicable"]
	judged(example.cargo_ship) == "exempt"
}
