package solas2009.bottom_damage_test

import data.lib.example
import data.lib.studies
import data.solas2009.bottom_damage

run(changes) := result if result := bottom_damage with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := bottom_damage.workings(subject) with input as studies.facts(changes)
}

low := {"spaces.0.z": [0, 7]}

study(method, changes) := found if found := bottom_damage.study(method) with input as studies.facts([low, changes])

# Length, breadth aft and forward, and height.
size(method, l, b) := [example.rounded(x) | some x in array.flatten([d.length, d.breadth, d.height])] if {
	d := study(method, {"particulars.length": l, "particulars.breadth": b}).bottom
}

test_extent if {
	size("solas2009", 160, 26) == [9.824084, 4.333333, 4.333333, 1.3]
	size("solas2009", 300, 66) == [14.5, 5, 10, 2]
	size("solas2009", 125, 12) == [8.333333, 2, 2, 0.6]
	size("solas2020", 125, 12) == [8.333333, 2, 2, 0.76]
	study("solas2009", {}).bottom.forward_from == 70
	study("solas2009", {}).bottom.spaces == ["engine"]
}

test_every_condition_at_its_own_trim if {
	study("solas2009", studies.in_service(4.8, 2)).loadings[3] == {"condition": "cruise", "weight": 0, "level": false}
}

test_s_must_be_one if {
	judged(low) == [["pass", 1, 1], ["undecided", "declarations"]]
	judged([low, studies.survived(0.999)])[0] == ["fail", 0.999, 1]
	judged([low, {"declarations.0.matter": "emergency-services-after-bottom-damage"}])[1][0] == "pass"
}

test_missing_evidence if {
	judged([low, studies.answered([])])[0] == "not-applicable"
	judged([low, studies.without_dp])[0] == "not-applicable"
	judged([low, {"survivals": []}]) == "silent"
}

test_exemptions if {
	judged({}) == "exempt"
	judged([low, {"ship.type": "oil-tanker"}]) == "exempt"
	judged([low, example.cargo_ship, {"particulars.length": 79.9}]) == "exempt"
}

test_workings if {
	steps_of({}, {"particulars.length": 160, "particulars.breadth": 26}) == {"length": 9.824084, "height": 1.3}
}
