package solas2009.forepeak_pipes_2024_test

import data.lib.example
import data.lib.outfit
import data.solas2009.forepeak_pipes_2024

run(changes) := result if result := forepeak_pipes_2024 with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

ship := outfit.edition_2024

test_met_and_not_met if {
	statuses([ship, {"pipe.valve": "remote-controlled"}]) == {"pass"}
	"fail" in statuses([ship, {"pipe.valve": "remote-controlled"}, {"pipe.worked_from_above_deck": false}])
	judged([ship, {"forepeak_pipes": null}])[0] == ["undecided", "forepeak_pipes"]
}

test_remotely_controlled_on_either_side if {
	statuses([ship, {"pipe.valve": "remote-controlled", "pipe.valve_space": "cabins"}]) == {"pass"}
	"fail" in statuses([ship, {"pipe.valve": "remote-controlled", "pipe.valve_space": "hold"}])
	"fail" in statuses(ship)
}
