package sjofs_1997_2.single_voyage_test

import data.lib.example
import data.sjofs_1997_2.single_voyage

run(changes) := result if result := single_voyage with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_an_exempted_voyage_stays_open_until_a_decision_covers_it if {
	judged(example.exempted_voyage) == [["undecided", "service.single_voyage"]]
	judged([example.exempted_voyage, {"decisions": null}]) == "exempt"
	judged({}) == "exempt"
}
