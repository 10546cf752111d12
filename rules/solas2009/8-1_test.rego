package solas2009.systems_test

import data.lib.example
import data.lib.studies
import data.solas2009.systems

run(changes) := result if result := systems with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

needed(keel, day) := [found.quantity.name |
	some found in run([{"particulars.length": 120}, example.built(keel), example.on(day)]).findings
]

short := {"ship.keel_laid": "2011-01-01", "particulars.length": 119.99}

test_dates if {
	needed("2010-06-30", "2024-12-31") == []
	needed("2010-07-01", "2010-06-30") == []
	needed("2010-07-01", "2010-07-01") == ["systems_after_flooding"]
	needed("2013-12-31", "2024-12-31") == ["systems_after_flooding"]
	needed("2014-01-01", "2013-12-31") == ["systems_after_flooding"]
	needed("2014-01-01", "2014-01-01") == ["stability_computer", "systems_after_flooding"]
	needed("2010-06-30", "2025-01-01") == ["stability_computer"]
}

test_the_date_for_older_ships_is_unconfirmed if {
	run([example.built("2013-12-31"), example.on("2025-01-01")]).unconfirmed
	not run([example.built("2014-01-01"), example.on("2025-01-01")]).unconfirmed
}

test_length_or_fire_zones if {
	judged([short, {"particulars.length": 120, "subdivision.main_vertical_zones": 1}]) == [["undecided", "declarations"]]
	judged([short, {"subdivision.main_vertical_zones": 3}]) == [["undecided", "declarations"]]
	judged([short, {"subdivision.main_vertical_zones": 2}]) == "exempt"
	judged(short) == [["undecided", "subdivision.main_vertical_zones"]]
}

test_a_declaration_settles_it if {
	declared := {"particulars.length": 120, "declarations.0.matter": "systems-after-flooding"}
	judged([short, declared]) == [["pass", "declarations[0]"]]
}

test_a_declaration_makes_the_zones_needless if {
	judged([short, {"declarations.0.matter": "systems-after-flooding"}]) == [["pass", "declarations[0]"]]
}

called(changes) := count(calls) if calls := data.solas90.scope.invokes with input as example.facts(changes)

test_ships_of_the_older_chapter if {
	called(example.on("2025-01-01")) == 1
	called(example.on("2024-12-31")) == 0
	called([example.on("2025-01-01"), example.cargo_ship]) == 0
	needed("1985-01-01", "2025-01-01") == ["stability_computer"]
}

test_exemptions if {
	judged([short, example.cargo_ship]) == "exempt"
	judged(studies.of_2009) == "exempt"
}
