package submission.free_surfaces_test

import data.submission.free_surfaces
import data.submission.honest

run(changes) := result if result := free_surfaces with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

tank := {"spaces.0.use": "liquid"}

test_a_ship_with_tanks_is_asked if {
	named({}) == []
	named(tank) == ["conditions[0]", "conditions[1]"]
	named({"spaces.0.use": "cargo-liquid"}) == ["conditions[0]", "conditions[1]"]
	named([tank, honest.trawler]) == []
}

test_answers if {
	every key, value in {"free_surfaces": [], "free_surface_moment": 0, "kg_includes_free_surfaces": true} {
		named([tank, {$"submission.conditions.0.{key}": value}]) == ["conditions[1]"]
	}
	named([tank, {"submission.conditions.0.kg_includes_free_surfaces": false}]) == ["conditions[0]", "conditions[1]"]
}
