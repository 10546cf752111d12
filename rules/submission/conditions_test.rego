package submission.conditions_test

import data.lib.example
import data.submission.conditions

run(changes) := result if result := conditions with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

# The ferry's conditions at 4 m and 5 m, and a third.
third(id, draught) := {"conditions": array.concat(example.ferry.conditions, [example.condition(id, draught)])}

cargo := [example.cargo_ship, {"dimensions.lightship_draught": 2}]

message(changes) := [found.message | some found in run(changes).findings]

test_deepest_and_lightest_are_needed if {
	judged({}) == "exempt"
	judged({"conditions.0": null}) == [["undecided", "conditions"]]
	message({"conditions.1": null}) == [
		"no condition has the id ds, which marks the deepest subdivision draught; add conditions",
	]
	judged({"conditions": []}) == [["undecided", "conditions"], ["undecided", "conditions"]]
}

test_no_condition_lies_outside_them if {
	judged(third("x", 5.005)) == "exempt"
	message(third("x", 5.00501)) == ["at 5.005 m it is deeper than ds; give the deepest condition the id ds"]
	judged(third("x", 3.995)) == "exempt"
	judged(third("x", 3.99499)) == ["undecided"]
}

# 4 + 0.6 × (5 − 4) = 4.6
test_partial_draught if {
	judged(third("dp", 4.605)) == "exempt"
	judged(third("dp", 4.595)) == "exempt"
	message(third("dp", 4.606)) == ["at 4.606 m it is not at the partial draught of 4.600 m"]
	judged(third("dp", 4.594)) == ["undecided"]
}

# 2 + 0.6 × (5 − 2) = 3.8
test_partial_load_line_of_1992 if {
	judged(array.flatten([cargo, {"conditions.0": example.condition("dp", 3.8)}])) == "exempt"
	judged(array.flatten([cargo, third("dp", 4.6)])) == ["undecided"]
	judged(cargo) == [["undecided", "conditions"]]
	judged([example.cargo_ship, third("dp", 4.6)]) == [["undecided", "dimensions.lightship_draught"]]
}
