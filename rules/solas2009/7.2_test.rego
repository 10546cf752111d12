package solas2009.trims_test

import data.lib.example
import data.lib.studies
import data.solas2009.trims

run(changes) := result if result := trims with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

deepest(changes, by) := judged([changes, {"conditions.1.trim": by}])[0]

test_half_a_per_cent_of_ls_and_later_of_l if {
	deepest(studies.of_2009, 0.52) == ["pass", 0.52, 0.52]
	deepest(studies.of_2009, -0.521) == ["undecided", 0.521, 0.52]
	deepest(studies.of_2020, 0.501) == ["undecided", 0.501, 0.5]
}

test_a_further_trim_covers_it if {
	deepest({"subdivision.trims": [1]}, 1.2) == ["pass", 0.2, 0.52]
}

test_the_lightest_condition_has_its_own_trim if {
	judged({"conditions": [{"id": "dl", "trim": 3}]}) == ["not-applicable"]
	judged({"ship.type": "oil-tanker"}) == "exempt"
}
