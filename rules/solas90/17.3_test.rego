package solas90.sills_test

import data.lib.example
import data.lib.outfit
import data.solas90.sills

run(changes) := result if result := sills with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"light_facts.sheer": 0.01}])
	judged([ship, {"shell_openings": null}])[0] == ["undecided", "shell_openings"]
	judged([ship, example.cargo_ship, example.built("1998-06-30")]) == "exempt"
	judged([ship, example.cargo_ship, example.built("1998-07-01")]) != "exempt"
}
