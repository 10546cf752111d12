package solas2009.sills_test

import data.lib.example
import data.lib.outfit
import data.solas2009.sills

run(changes) := result if result := sills with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_the_sill_line if {
	judged({"particulars.breadth": 16}) == [["pass", 0.5, 0.5], ["pass", "shell_openings[0].locked"]]
	judged({"particulars.breadth": 28})[0] == ["fail", 0.5, 0.7]
	judged({"light_facts.sheer": 0.01})[0] == ["fail", 0.5, 0.51]
}

test_locked if {
	judged({"light.locked": false})[1][0] == "fail"
	judged({"light.locked": null})[1][0] == "undecided"
	judged({"light.locked": null, "light.fixed": true})[1] == ["pass", "shell_openings[0].fixed"]
}

test_under_the_deck_or_the_margin_line if {
	high := {"light_facts.under_deck": 0.076, "light_facts.under_margin_line": 0}
	count(judged([high, example.built("1998-07-01")])) == 2
	judged([high, example.built("1998-06-30")]) == ["not-applicable"]
	judged({"light_facts.under_deck": 0}) == ["not-applicable"]
}

test_missing if {
	judged({"shell_openings": null}) == [["undecided", "shell_openings"]]
	judged({"arrangement.shell_openings": []}) == "silent"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
