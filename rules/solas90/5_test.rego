package solas90.average_permeability_test

import data.lib.example
import data.lib.studies
import data.solas90.average_permeability

run(changes) := result if result := average_permeability with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

steps_of(subject, changes) := studies.values(listed) if {
	listed := average_permeability.workings(subject) with input as studies.facts(changes)
}

values(changes) := {name: example.rounded(value) | some name, value in run(changes).values}

stated(value) := {"subdivision.permeability": {"aft": value}}

test_formulas if {
	values({}) == {"aft": 0.7175, "machinery": 0.842, "forward": 0.63}
	values(studies.short_voyage) == {"aft": 0.8625, "machinery": 0.842, "forward": 0.95}
	judged({}) == ["pass", "pass", "pass"]
}

test_a_lower_figure_needs_acceptance if {
	judged(stated(0.7175))[0] == ["pass", 0.7175, 0.7175]
	judged(stated(0.7174))[0] == ["undecided", 0.7174, 0.7175]
	values(stated(0.8)).aft == 0.8
}

test_no_machinery if {
	judged({"survey.portions.1": null}) == ["pass", "pass", ["undecided", "subdivision.machinery_space"]]
	judged({"survey": null}) == [["undecided", "subdivision.machinery_space"]]
	judged(example.cargo_ship) == "exempt"
}

test_workings if {
	steps_of({"id": "machinery"}, {}) == {"v": 5000, "a": 200, "b or c": 600, "permeability": 0.842}
}

# 63 + 35 a/v passes 95 where nearly all is accommodation.
test_the_higher_formula_while_the_voyage_is_in_doubt if {
	few_boats := {"ship.lifeboat_capacity": 200}
	values(few_boats) == values(studies.short_voyage)
	values([few_boats, {"survey.portions.2.accommodation": 1000, "survey.portions.2.volume": 1000}]).forward == 0.98
}
