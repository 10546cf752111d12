package solas90.equalization_test

import data.lib.example
import data.lib.studies
import data.solas90.equalization

run(changes) := result if result := equalization with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := equalization.workings(subject) with input as studies.facts(changes)
}

equalized(figures) := [studies.cross_flooded, {"case.equalization": figures}]

judged_at(heel, seconds) := array.slice(judged(equalized({"heel_before": heel, "time": seconds})), 1, 3)

device(facts) := judged({"cross_flooding": [object.union({"id": "pipe"}, facts)]})[0]

method(keel, day) := run([example.built(keel), example.on(day)]).method

test_limits if {
	judged_at(15, 900) == [["pass", 15, 15], ["pass", 900, 900]]
	judged_at(15.01, 900.1) == [["fail", 15.01, 15], ["fail", 900.1, 900]]
	run(equalized({"heel_before": 5, "time": 721})).findings[2].unconfirmed
}

test_missing_figures if {
	judged(equalized({"heel_before": 5, "flows": [{"effective_area": 0}]}))[2] == ["undecided", "air_pipes"]
	judged(equalized({"heel_before": 5, "flows": [{"effective_area": 0.001}]}))[2] == ["undecided", "cross_flooding"]
	judged(array.concat(equalized({"heel_before": 5}), [{"case.residual": example.lost}]))[2] == "not-applicable"
	judged(equalized({"time": 5})) == "silent"
}

test_before_solas_90_the_heel_is_for_the_administration if {
	old := {"ship.type": "passenger", "ship.keel_laid": "1990-04-28"}
	judged(array.concat(equalized({"heel_before": 5, "time": 5}), [old]))[1] == "undecided"
}

test_controls if {
	device({"self_acting": true}) == ["pass", "cross_flooding[0]"]
	device({"self_acting": false, "controls_above_deck": true})[0] == "pass"
	device({"self_acting": false, "controls_above_deck": false})[0] == "fail"
	device({"self_acting": false}) == ["undecided", "cross_flooding[0].controls_above_deck"]
	device({}) == ["undecided", "cross_flooding[0].self_acting"]
}

test_a_valve_takes_time_to_open if {
	valve := {"id": "pipe", "self_acting": false, "controls_above_deck": true}
	judged({"cross_flooding": [valve]})[1] == ["undecided", "cross_flooding[0].opening_time"]
	count(judged({"cross_flooding": [object.union(valve, {"opening_time": 0})]})) == 1
}

test_the_finding_names_its_method if {
	run(equalized({"heel_before": 5, "time": 9, "simulated": false})).findings[2].note == "by A.266"
	startswith(run(equalized({"heel_before": 5, "time": 9, "simulated": true})).findings[2].note, "by simulation")
}

test_method_by_date if {
	method("2007-10-11", "2020-01-01") == "A.266"
	method("2007-10-12", "2020-01-01") == "MSC.245"
	method("2013-06-13", "2020-01-01") == "MSC.245"
	method("2013-06-14", "2020-01-01") == "MSC.362"
	method("2014-01-01", "2007-10-11") == "A.266"
	method("2014-01-01", "2013-06-13") == "MSC.245"
}

test_exemptions if {
	judged({}) == "exempt"
	judged([studies.cross_flooded, example.cargo_ship]) == "exempt"
}

test_workings if {
	flow := {"space": "S", "volume": 365, "first_head": 5.3, "last_head": 1.5, "effective_area": 0.0648, "time": 721}
	steps := steps_of(example.subject, equalized({"flows": [flow]}))
	[steps["Wf into S"], steps.H0, steps.hf, steps["S·F"], steps.time] == [365, 5.3, 1.5, 0.0648, 721]
	delayed := steps_of(example.subject, equalized({"time": 722, "flows": [object.union(flow, {"delay": 0.001})]}))
	[delayed["valves open"], delayed["time in all"]] == [0.001, 722]
	not steps_of(example.subject, equalized({"flows": [object.union(flow, {"delay": 0})]}))["valves open"]
	not steps_of(example.subject, equalized({"flows": [object.remove(flow, {"time"})]})).time
}
