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

route(id, y, valved) := {"id": id, "piercings": [{"bulkhead": 94, "at": [94, y, 1], "valved": valved}]}

test_a_route_is_the_listed_pipe_of_its_id if {
	statuses({"facts.pipes": [route("pipe", 0, true)]}) == {"pass"}
	["undecided", "pipes[0]"] in judged({"facts.pipes": [route("pipe", 0, false)]})
	["undecided", "pipes[0]"] in judged({"facts.pipes": [route("other", 0, true)]})
}

unlisted(routes) := judged({"forepeak_pipes": [], "facts.pipes": routes})

test_routes_belie_an_empty_list if {
	unlisted([route("a", 0, true)]) == [["pass", 1, 1], ["undecided", "pipes[0]"]]
	unlisted([route("a", 0, false)]) == [["pass", 1, 1], ["fail", "pipes[0]"]]
	unlisted([route("a", 0, true), route("b", 1, true)])[0] == ["undecided", 2, 1]
	unlisted([route("a", 0, true), route("b", 1, true), route("c", 2, true)])[0] == ["fail", 3, 1]
	judged({"forepeak_pipes": null, "facts.pipes": [route("a", 0, false)]})[1] == ["fail", "pipes[0]"]
}

test_branches_through_one_hole_are_one_pipe if {
	unlisted([route("a", 0, true), route("b", 0.00499, true)])[0] == ["pass", 1, 1]
	unlisted([route("a", 0, true), route("b", 0.00501, true)])[0] == ["undecided", 2, 1]
}

test_other_bulkheads_do_not_count if {
	piercing := {"bulkhead": 80, "at": [80, 0, 1], "valved": false}
	unlisted([{"id": "a", "piercings": [piercing]}]) == [["pass", "forepeak_pipes"]]
}
