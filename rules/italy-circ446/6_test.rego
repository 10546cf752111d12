package italy_circ446.pairs_test

import data.italy_circ446.pairs
import data.lib.example
import data.lib.studies

run(factor, changes) := result if {
	result := pairs with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

judged(factor, changes) := example.outcome(run(factor, changes))

without_factor(changes) := example.outcome(result) if {
	result := pairs with input as studies.facts([changes, {"ship.passengers": null}])
}

steps_of(subject, factor, changes) := studies.values(listed) if {
	listed := pairs.workings(subject) with input as studies.facts(changes)
		with data.solas90.factor.value as factor
}

raised(pair) := [studies.long_hold, studies.lengths({"raised 2+3": pair, "raised 3+4": 61})]

test_pairs_with_the_hold if {
	judged(1, raised(70)) == [["pass", 70, 70], ["pass", 60, 61]]
	judged(1, raised(69.9))[0] == ["fail", 70, 69.9]
	judged(1, raised(null)) == "silent"
}

test_exemptions if {
	judged(1, array.concat(raised(70), [example.persons(399)])) == "exempt"
	judged(0.5, array.concat(raised(70), [example.persons(399)]))[0] == ["pass", 70, 70]
	judged(1, [studies.long_hold, {"survey.compartments": [studies.compartments[2]]}]) == "exempt"
	without_factor(studies.long_hold) == "exempt"
}

test_workings if {
	steps_of({"id": "compartment 2+3"}, 1, raised(70)).permeability == 0.571
}
