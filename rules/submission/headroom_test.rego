package submission.headroom_test

import data.lib.example
import data.submission.headroom

judged(changes) := example.outcome(result) if result := headroom with input as example.facts(changes)

test_a_ro_ro_space_must_have_room_for_vehicles if {
	judged({"spaces.1.headroom": 2}) == "exempt"
	judged({"spaces.1.headroom": 1.99}) == [["undecided", "spaces[1]"]]
}

test_other_spaces_may_be_low if {
	judged({"spaces.0.headroom": 1}) == "exempt"
}

test_it_matters_only_with_water_on_deck if {
	judged([example.cargo_ship, {"spaces.1.headroom": 1}]) == "exempt"
}
