package solas2009.forepeak_pipes_test

import data.lib.example
import data.lib.outfit
import data.solas2009.forepeak_pipes

run(changes) := result if result := forepeak_pipes with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

second(tank) := {"forepeak_pipes": [outfit.pipe, object.union(outfit.pipe, {"tank": tank})]}

test_one_pipe if {
	statuses({}) == {"pass"}
	judged({})[0] == ["pass", 1, 1]
	judged(second("peak"))[0] == ["fail", 2, 1]
	judged(second("other"))[0] == ["undecided", 2, 1]
}

test_its_valve if {
	judged({"pipe.valve": "butterfly"})[1] == ["fail", "forepeak_pipes[0].valve"]
	judged({"pipe.worked_from_above_deck": false})[2][0] == "fail"
	judged({"pipe.valve_space": "cabins"})[3][0] == "undecided"
	judged({"pipe.valve_space": "hold"})[3][0] == "fail"
	judged({"pipe.material": "cast-iron"})[4][0] == "fail"
}

test_none_and_missing if {
	judged({"forepeak_pipes": []}) == [["pass", "forepeak_pipes"]]
	judged({"forepeak_pipes": null}) == [["undecided", "forepeak_pipes"]]
}

test_the_pipe_serves_the_forepeak if {
	["fail", "forepeak_pipes[0].tank"] in judged({"pipe.tank": "tunnel"})
}
