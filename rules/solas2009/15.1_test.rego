package solas2009.fewest_shell_openings_test

import data.lib.example
import data.lib.outfit
import data.solas2009.fewest_shell_openings

run(changes) := result if result := fewest_shell_openings with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_declared_or_open if {
	judged({}) == [["pass", "declarations[8]"]]
	judged({"declarations": []}) == [["undecided", "declarations"]]
	judged({"declarations": null}) == ["not-applicable"]
}

test_without_the_section if {
	run({"shell_openings": null}).exempt == "shell_openings is not given: see 15.3"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
