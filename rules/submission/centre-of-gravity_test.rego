package submission.centre_of_gravity_test

import data.submission.centre_of_gravity
import data.submission.honest

run(changes) := result if result := centre_of_gravity with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

test_floors if {
	named({"conditions.1.kg": 2.8}) == []
	named({"conditions.1.kg": 2.79}) == ["conditions[1].kg"]
	named([honest.cargo_ship, {"conditions.0.kg": 1.4}]) == []
	named([honest.cargo_ship, {"conditions.0.kg": 1.39}]) == ["conditions[0].kg"]
}

test_a_trial_is_no_claim if named({"conditions.1.kg": 1, "conditions.1.trial": true}) == []
