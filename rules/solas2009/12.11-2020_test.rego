package solas2009.stern_tubes_2020_test

import data.lib.example
import data.lib.outfit
import data.solas2009.stern_tubes_2020

run(changes) := result if result := stern_tubes_2020 with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.edition_2020

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"undecided" in statuses([ship, {"declarations": []}])
	judged([ship, {"stern_tubes": null}])[0] == ["undecided", "stern_tubes"]
}
