package submission.machinery_space_test

import data.submission.honest
import data.submission.machinery_space

run(changes) := result if result := machinery_space with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

at(x) := {"subdivision.machinery_space": x}

test_it_holds_the_machinery if {
	named({}) == []
	named(at([20, 30])) == []
	named(at([21, 22])) == []
	named(at([30, 60])) == ["subdivision.machinery_space"]
	named([at([30, 60]), honest.cargo_ship]) == []
}

# The engine room has 1,400 m³.
test_half_of_it_may_lie_outside if {
	named([at([20, 30]), {"spaces.0.use": "machinery", "spaces.0.volume_under_deck": 1400}]) == []
	named([at([20, 30]), {"spaces.0.use": "machinery", "spaces.0.volume_under_deck": 1401}]) != []
}

few_boats := {"ship.lifeboat_capacity": 200}

test_a_longer_one_counts_under_the_special_standard if {
	named(at([20, 90])) == []
	named([at([20, 30]), few_boats]) == []
	named([at([0, 30]), few_boats]) == ["subdivision.machinery_space"]
	named([at([20, 90]), few_boats, {"service.voyage": "short-international"}]) == ["subdivision.machinery_space"]
}
