package sjofs_1997_2.standard_test

import data.lib.example
import data.sjofs_1997_2.standard

run(changes) := result if result := standard with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_it_passes_nothing_by_itself if {
	judged({}) == ["not-applicable"]
}
