package solas90.local_subdivision_test

import data.lib.example
import data.lib.studies
import data.solas90.local_subdivision

run(changes) := result if result := local_subdivision with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

test_only_italys_method_is_held if {
	judged([studies.long_hold, example.on("2012-02-22")]) == ["not-applicable"]
	judged([studies.long_hold, example.on("2012-02-21")]) == [["undecided", "subdivision.long_holds"]]
	judged({}) == "exempt"
	judged([studies.long_hold, example.cargo_ship]) == "exempt"
}
