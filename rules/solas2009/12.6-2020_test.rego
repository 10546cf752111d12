package solas2009.forepeak_pipes_2020_test

import data.lib.example
import data.lib.outfit
import data.solas2009.forepeak_pipes_2020

run(changes) := result if result := forepeak_pipes_2020 with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.edition_2020

test_met_and_not_met if {
	statuses(ship) == {"pass"}
	"fail" in statuses([ship, {"pipe.worked_from_above_deck": false}])
	judged([ship, {"forepeak_pipes": null}])[0] == ["undecided", "forepeak_pipes"]
}

test_a_butterfly_valve_in_a_cargo_ship_only if {
	"fail" in statuses([ship, {"pipe.valve": "butterfly"}])
	statuses([ship, example.cargo_ship, {"pipe.valve": "butterfly"}]) == {"pass"}
}
