package submission.complement_test

import data.submission.complement
import data.submission.honest

run(changes) := result if result := complement with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

test_crew if {
	named({}) == []
	named({"ship.crew": 4}) == []
	named({"ship.crew": 4, "ship.passengers": 601}) == ["ship.crew"]
	named([honest.cargo_ship, {"ship.crew": 0, "ship.passengers": 12}]) == []
}

# 1.5 × 640 + 50 = 1010
test_lifeboats_for_many_more if {
	named({"ship.lifeboat_capacity": 1010}) == []
	named({"ship.lifeboat_capacity": 1011}) == ["ship.passengers"]
}

boats(seats) := {"survival_craft": [{"persons": 320}, {"persons": seats}]}

test_lifeboat_places_against_the_craft if {
	named(boats(320)) == []
	named(boats(319)) == ["ship.lifeboat_capacity"]
	named([boats(320), {"ship.lifeboat_capacity": 700}]) == []
}

above(volume) := honest.fields(result) if {
	result := complement with input as honest.subdivided({"subdivision.passenger_volume_above": volume})
}

test_passenger_volume if {
	above(600) == []
	above(599) == ["subdivision.passenger_volume_above"]
}
