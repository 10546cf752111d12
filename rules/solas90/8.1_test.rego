package solas90.standard_test

import data.lib.example
import data.solas90.standard

run(changes) := result if {
	result := standard with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := example.figures(steps) if {
	steps := standard.workings(subject) with input as example.facts(changes)
		with data.solas90.factor.value as 1
}

small := example.persons(399)

required(factor) := number if {
	number := standard.required with input as example.facts(small) with data.solas90.factor.value as factor
}

# A finding on a two-compartment damage.
weighed(found, changes) := object.remove(result[0], ["subject"]) if {
	facts := example.facts(array.flatten([changes, {"case.standard": 2}]))
	result := standard.weighed([object.union(found, {"subject": example.subject})]) with input as facts
		with data.solas90.factor.value as 1
}

test_only_damages_beyond_the_standard_are_weighed if {
	other := {"status": "fail", "subject": {"condition": "dl"}}
	facts := example.facts([small, example.built("2009-01-01"), {"case.standard": 2}])
	standard.weighed([other]) == [other] with input as facts
}

test_by_factor_of_subdivision if {
	[required(1), required(0.501)] == [1, 1]
	[required(0.5), required(0.331)] == [2, 2]
	required(0.33) == 3
}

test_large_ships_need_two_compartments if {
	judged(small) == [["pass", 2, 1]]
	judged({}) == [["pass", 2, 2]]
	judged({"ship.type": "passenger", "plan.compartments": 1}) == [["fail", 1, 2]]
	judged({"damage": null}) == "silent"
	judged(example.cargo_ship) == "exempt"
}

test_unknown_factor if {
	facts := example.facts({"ship.passengers": null})
	found := standard.findings with input as facts with data.solas90.factor as {}
	example.outcome({"findings": found}) == [["undecided", "ship.passengers"]]
}

test_a_ship_from_2009_has_no_factor if {
	facts := example.facts([small, example.built("2009-01-01")])
	result := standard with input as facts with data.solas90.factor.value as 0.3
	[result.required, result.examined] == [1, 2]
	run(small).examined == 1
}

test_a_second_compartment_that_may_not_be_required if {
	weighed({"status": "fail"}, example.built("2009-01-01")) == {"status": "fail"}
	weighed({"status": "fail"}, [small, example.built("2009-01-01")]).status == "undecided"
	weighed({"status": "pass"}, [small, example.built("2009-01-01")]) == {"status": "pass"}
}

test_a_second_compartment_that_is_not_yet_due if {
	run(example.old_ferry("2008-09-30", 0.92)).examined == 2
	weighed({"status": "fail"}, example.old_ferry("2008-09-30", 0.92)).dormant.due == "2008-10-01"
	weighed({"status": "fail"}, example.old_ferry("2008-10-01", 0.92)) == {"status": "fail"}
}

test_a_damage_that_one_reading_alone_calls_for if {
	weighed({"status": "fail"}, {"case.milder": {"standard": 3}}).status == "undecided"
	weighed({"status": "pass"}, {"case.milder": {"standard": 3}}) == {"status": "pass"}
	weighed({"status": "fail"}, {"case.milder": {"standard": 2}}) == {"status": "fail"}
}

test_only_the_factor_floods_whole_main_compartments if {
	run({}).whole == 1
	standard.whole == 2 with input as example.ferry with data.solas90.factor.value as 0.5
	standard.whole == 1 with input as example.facts(example.built("2009-01-01")) with data.solas90.factor.value as 0.5
}

test_workings if {
	steps := steps_of({}, {})
	[steps["factor of subdivision"][0], steps["standard required"][0]] == [1, 2]
}
