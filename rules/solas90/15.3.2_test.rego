package solas90.forepeak_pipes_test

import data.lib.example
import data.lib.outfit
import data.solas90.forepeak_pipes

run(changes) := result if result := forepeak_pipes with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.old

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"pipe.worked_from_above_deck": false}])
	judged([ship, {"forepeak_pipes": null}])[0] == ["undecided", "forepeak_pipes"]
	judged([ship, example.cargo_ship]) == "exempt"
}

test_any_material if {
	statuses([ship, {"pipe.material": "cast-iron"}]) == {"pass"}
}
