package solas2009.deadlights_test

import data.lib.example
import data.lib.outfit
import data.solas2009.deadlights

run(changes) := result if result := deadlights with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

portable := {
	"light.deadlight": "portable", "light.passenger_cabin": true,
	"light_facts.over_waterline": 4.4, "particulars.breadth": 28,
}

test_hinged if {
	judged({}) == [["pass", "shell_openings[0].deadlight"]]
	judged({"light.deadlight": "none"}) == [["fail", "shell_openings[0].deadlight"]]
	judged({"light.deadlight": null}) == [["undecided", "shell_openings[0].deadlight"]]
}

test_portable_at_the_limits if {
	array.slice(judged(portable), 0, 2) == [["pass", 4.4, 4.4], ["pass", 12.5, 12.5]]
	statuses(portable) == {"pass"}
}

test_portable_past_them if {
	judged([portable, {"light_facts.over_waterline": 4.39}])[0][0] == "fail"
	judged([portable, {"light.sill": [87.6, 10, 9]}])[1][0] == "fail"
	judged([portable, {"light.space": "engine"}])[2][0] == "fail"
	judged([portable, example.cargo_ship])[2][0] == "fail"
	judged([portable, {"light.passenger_cabin": false}])[3][0] == "fail"
}

test_without_the_section if {
	run({"shell_openings": null}).exempt == "shell_openings is not given: see 15.3"
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
