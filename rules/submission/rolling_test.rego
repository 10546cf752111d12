package submission.rolling_test

import data.lib.example
import data.submission.honest
import data.submission.rolling

run(changes) := result if result := rolling with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

new := example.built("2011-01-01")

test_sharp_bilge if {
	named(new) == []
	named([new, {"ship.sharp_bilge": true, "survey.bilge_knuckle": 30}]) == []
	named([new, {"ship.sharp_bilge": true, "survey.bilge_knuckle": 29.9}]) == ["ship.sharp_bilge"]
	named({"ship.sharp_bilge": true}) == []
}

test_bilge_keels if {
	named([new, {"ship.bilge_keel_area": 80}]) == []
	named([new, {"ship.bilge_keel_area": 80.1}]) == ["ship.bilge_keel_area"]
}

# 0.08 √(9.81 × 100) = 2.5057 m/s = 4.8707 knots
test_speed if {
	named({"ship.service_speed": 4.871}) == []
	named({"ship.service_speed": 4.87}) == ["ship.service_speed"]
}
