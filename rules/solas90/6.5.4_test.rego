package solas90.special_waiver_test

import data.lib.example
import data.lib.studies
import data.solas90.special_waiver

run(changes) := result if result := special_waiver with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

waiver := {"decisions": [{"instrument": "solas90", "clause": "6.5.4"}]}

test_only_a_waiver_in_use_is_shown if {
	judged([studies.short_voyage, waiver]) == [["undecided", "service.voyage"]]
	judged(studies.short_voyage) == "exempt"
	judged([waiver, {"ship.lifeboat_capacity": 200}]) == [["undecided", "service.voyage"]]
	judged(waiver) == "exempt"
}
