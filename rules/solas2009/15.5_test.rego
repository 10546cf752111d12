package solas2009.cargo_sidescuttles_test

import data.lib.example
import data.lib.outfit
import data.solas2009.cargo_sidescuttles

run(changes) := result if result := cargo_sidescuttles with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_not_in_cargo_spaces if {
	judged({}) == [["pass", "shell_openings[0].space"]]
	judged({"light.space": "hold"}) == [["fail", "shell_openings[0].space"]]
}

test_without_the_section if {
	run({"shell_openings": null}).exempt == "shell_openings is not given: see 15.3"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
