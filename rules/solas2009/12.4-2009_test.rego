package solas2009.collision_openings_test

import data.lib.example
import data.lib.outfit
import data.solas2009.collision_openings

run(changes) := result if result := collision_openings with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

vent := {"openings": [{"id": "vent", "joins": ["cabins", "peak"]}]}

test_by_its_place_or_by_its_spaces if {
	judged({}) == ["pass"]
	judged({"door_facts.bulkhead": 94}) == [["fail", "bulkhead_openings[0]"]]
	judged({"door.between": ["peak", "cabins"]}) == [["fail", "bulkhead_openings[0]"]]
}

test_under_the_deck_or_the_margin_line if {
	high := {"door_facts.bulkhead": 94, "door_facts.under_deck": 0.076, "door_facts.under_margin_line": 0}
	judged(high) == [["fail", "bulkhead_openings[0]"]]
	judged([high, outfit.old]) == ["pass"]
	judged([high, outfit.old, {"door_facts.under_margin_line": 0.001}]) == [["fail", "bulkhead_openings[0]"]]
	judged([outfit.old, {"door_facts.bulkhead": 94}]) == [["fail", "bulkhead_openings[0]"]]
	judged([high, {"door_facts.under_deck": 0}]) == ["pass"]
}

test_a_downflooding_opening if {
	judged([vent, {"arrangement.openings_under_deck": ["vent"]}]) == [["fail", "openings[0]"]]
	judged(vent) == ["pass"]
}

test_missing if {
	judged({"bulkhead_openings": null}) == [["undecided", "bulkhead_openings"]]
	judged({"arrangement.bulkhead_openings": []}) == "silent"
}

test_a_cross_flooding_duct if {
	judged({"cross_flooding": [{"id": "duct", "between": ["cabins", "peak"]}]}) == [["fail", "cross_flooding[0]"]]
}
