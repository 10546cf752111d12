package lib.ship_test

import data.lib.example
import data.lib.ship

run(changes) := result if result := ship with input as example.facts(changes)

carries(number, changes) := answer if answer := ship.carries(number) with input as example.facts(changes)

date(changes) := day if {
	day := ship.date_by_a_amax([{"under": 0.9, "date": "early"}, {"date": "late"}]) with input as example.facts(changes)
}

test_types if {
	run({"ship.type": "passenger"}).passenger
	not run({"ship.type": "passenger"}).ro_ro_passenger
	run({"ship.type": "oil-tanker"}).tanker
	not run(example.cargo_ship).tanker
}

test_only_a_cargo_ship_turned_passenger_ship_is_built_anew if {
	run({"ship.conversion": {"from": "ro-ro-cargo", "started": "2010-01-01"}}).constructed == "2010-01-01"
	run({"ship.conversion": {"from": "passenger", "started": "2010-01-01"}}).constructed == "2006-03-01"
	converted := {"ship.conversion": {"from": "tanker", "started": "2010-01-01"}}
	run([example.cargo_ship, converted]).constructed == "2006-03-01"
}

test_carries if {
	carries(640, {}) == true
	carries(641, {}) == false
	carries(600, {"ship.crew": null}) == true
	carries(601, {"ship.crew": null}) == null
	carries(41, {"ship.passengers": null}) == null
}

test_complement_field if {
	run({"ship.crew": null}).complement_field == "ship.crew"
	run({"ship.passengers": null}).complement_field == "ship.passengers"
}

test_date_by_a_amax if {
	date({"ship.a_amax": 0.899}) == "early"
	date({"ship.a_amax": 0.9}) == "late"
	date({}) == "early"
}

test_the_lowest_a_amax_counts if {
	readings := {"readings": [{"ratio": 0.95}, {"ratio": 0.9}]}
	ship.a_amax == 0.9 with input as example.facts({"ship.a_amax": 0.92}) with input.a_amax as readings
	ship.a_amax == 0.8 with input as example.facts({"ship.a_amax": 0.8}) with input.a_amax as readings
	not run({}).a_amax
}
