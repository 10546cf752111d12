package solas90.equivalent_planes_test

import data.lib.example
import data.lib.studies
import data.solas90.equivalent_planes

run(changes) := result if result := equivalent_planes with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

plane(x) := judged([studies.stepped, {"survey.bulkheads.0.step.equivalent_x": x}])

test_the_listed_plane_is_the_equivalent_one if {
	plane(20.1) == [["pass", 0.1, 0.1]]
	plane(19.899) == [["undecided", 0.101, 0.1]]
	plane(null) == "silent"
	judged({}) == "exempt"
}
