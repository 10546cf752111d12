package solas90.stern_tubes_test

import data.lib.example
import data.lib.outfit
import data.solas90.stern_tubes

run(changes) := result if result := stern_tubes with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"undecided" in statuses([ship, {"declarations": []}])
	judged([ship, {"stern_tubes": null}])[0] == ["undecided", "stern_tubes"]
	judged([ship, example.cargo_ship]) == "exempt"
}

test_the_margin_line_stays_dry if {
	judged(ship)[1] == ["pass", 0, 0]
	judged([ship, {"arrangement.glands.0.margin_line": -0.01}])[1] == ["fail", -0.01, 0]
}
