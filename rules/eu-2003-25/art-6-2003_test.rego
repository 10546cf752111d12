package eu_2003_25.requirements_test

import data.eu_2003_25.requirements
import data.lib.example

run(changes) := result if result := requirements with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

test_it_passes_nothing_by_itself if {
	judged(example.waves(1.5)) == ["not-applicable"]
	judged({}) == ["not-applicable"]
}

test_it_says_where_solas90_is_enough if {
	contains(run(example.waves(1.5)).findings[0].message, "article 6(2)")
	contains(run(example.waves(1.51)).findings[0].message, "Annex I")
}
