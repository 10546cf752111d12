package solas2009.side_damage_test

import data.lib.example
import data.lib.studies
import data.solas2009.side_damage

run(changes) := result if result := side_damage with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := side_damage.workings(subject) with input as studies.facts(changes)
}

extent(method, changes) := found if found := side_damage.study(method).side with input as studies.facts(changes)

size(persons, length, breadth) := [example.rounded(found.length), example.rounded(found.penetration)] if {
	dimensions := {"particulars.length": length, "particulars.breadth": breadth}
	found := extent("solas2020", [example.persons(persons), dimensions])
}

test_vectors if {
	size(36, 160, 26) == [3, 1.3]
	size(218, 160, 26) == [3.9, 1.95]
	size(400, 160, 26) == [4.8, 2.6]
	size(218, 120, 12) == [3.3, 0.975]
}

test_bounds_of_the_extent if {
	size(36, 300, 26) == [4.5, 1.3]
	size(2000, 160, 26) == [4.8, 2.6]
	size(400, 50, 7) == [3, 0.75]
	extent("solas2020", {}).top == 17.5
}

test_across_bulkheads_from_400_persons if {
	extent("solas2020", example.persons(399)).compartments == 1
	extent("solas2020", example.persons(400)).compartments == 2
	extent("solas2020", {"ship.passengers": null}).compartments == 2
}

test_the_2009_edition_takes_ls_and_persons if {
	example.rounded(extent("solas2009", example.persons(400)).length) == 3.12
	extent("solas2009", example.persons(400)).compartments == 2
	extent("solas2009", [example.persons(399), {"ship.lifeboat_capacity": 0}]).compartments == 1
}

disputed(s) := studies.answered([{"subject": example.subject, "s": s, "limited_by": "range", "disputed": true}])

test_a_damage_over_a_partial_bulkhead if {
	judged(disputed(0.899)) == [["undecided", 0.899, 0.9]]
	judged(disputed(0.9)) == [["pass", 0.9, 0.9]]
}

test_s_must_be_nine_tenths if {
	judged(studies.survived(0.9)) == [["pass", 0.9, 0.9]]
	judged(studies.survived(0.899)) == [["fail", 0.899, 0.9]]
	judged(studies.without_dp) == ["not-applicable"]
	judged({"survivals": []}) == "silent"
}

test_from_36_persons if {
	judged(example.persons(36)) == [["pass", 1, 0.9]]
	judged(example.persons(35)) == "exempt"
	judged({"ship.type": "cargo"}) == "exempt"
	judged({"ship.type": "oil-tanker"}) == "exempt"
}

test_workings if {
	steps_of({}, {}) == {"damage length": 3.12, "penetration": 2}
}
