package solas2009.supplementary_lighting_test

import data.lib.example
import data.lib.outfit
import data.solas2009.supplementary_lighting

run(changes) := result if result := supplementary_lighting with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_three_hours if {
	judged({}) == [["pass", 3, 3]]
	judged({"power.supplementary_lighting_hours": 2.9}) == [["fail", 2.9, 3]]
	statuses({"power.supplementary_lighting_hours": null}) == {"undecided"}
	judged({"ship.type": "passenger"}) == "exempt"
}

test_without_the_section if {
	run({"emergency_power": null}).exempt == "emergency_power is not given: see 42.1"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
