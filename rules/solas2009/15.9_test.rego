package solas2009.shell_ports_test

import data.lib.example
import data.lib.outfit
import data.solas2009.shell_ports

run(changes) := result if result := shell_ports with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_not_under_the_waterline if {
	judged({}) == [["pass", 0, 0]]
	judged({"arrangement.shell_openings.1.over_waterline": -0.01}) == [["fail", -0.01, 0]]
	judged({"shell_openings": [], "arrangement.shell_openings": []}) == ["not-applicable"]
}

test_without_the_section if {
	run({"shell_openings": null}).exempt == "shell_openings is not given: see 15.3"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
