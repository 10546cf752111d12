package submission.light_draught_test

import data.lib.example
import data.submission.honest
import data.submission.light_draught

run(changes) := result if result := light_draught with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

# The ferry is wall-sided, with ds at 5 m.
dl(draught) := {"conditions.0": example.condition("dl", draught), "submission.conditions.0.draught": draught}

hold := {"spaces.2.use": "dry-cargo"}

test_dl_is_lighter_than_ds if {
	named(dl(4.9)) == []
	named(dl(4.9001)) == ["conditions[0].draught"]
	named([honest.cargo_ship, hold, dl(4.5)]) == []
	named([honest.cargo_ship, hold, dl(4.501)]) == ["conditions[0].draught"]
	named([honest.trawler, dl(5)]) == []
}

test_the_field_is_the_one_given if {
	by_weight := {"conditions.0.displacement": 12000, "submission.conditions.0.displacement": 12000}
	named(by_weight) == ["conditions[0].displacement"]
}

test_dl_is_not_too_light_for_the_index if {
	named(dl(1)) == []
	named([example.built("2010-01-01"), dl(2.5)]) == []
	named([example.built("2010-01-01"), dl(2.49)]) == ["conditions[0].draught"]
	named([honest.cargo_ship, dl(1)]) == []
	named([honest.cargo_ship, dl(0.995)]) == ["conditions[0].draught"]
}

empty(draught) := {"dimensions.lightship_draught": draught}

test_lightship if {
	named(empty(0.1)) == []
	every ship in [[[example.cargo_ship, hold], 4], [[{"model_tests": [{}]}], 4.9]] {
		named(array.flatten([ship[0], empty(0.5)])) == []
		named(array.flatten([ship[0], empty(0.499)])) == ["dimensions.lightship_draught"]
		named(array.flatten([ship[0], empty(ship[1])])) == []
		named(array.flatten([ship[0], empty(ship[1] + 0.001)])) == ["dimensions.lightship_draught"]
	}
}
