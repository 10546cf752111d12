package lib.convention_test

import data.lib.convention
import data.lib.example

run(changes) := result if result := convention with input as example.facts(changes)

obstacle(changes) := example.answer(run(changes).obstacle)

test_excepted_types if {
	every kind in ["warship", "troopship", "non-propelled", "primitive-wooden", "yacht", "fishing"] {
		obstacle({"ship.type": kind}) == "no"
	}
}

test_tonnage_counts_for_cargo_ships_only if {
	obstacle([example.cargo_ship, {"ship.gross_tonnage": 499}]) == "no"
	not run([example.cargo_ship, {"ship.gross_tonnage": 500}]).obstacle
	obstacle({"ship.type": "cargo"}) == "needs ship.gross_tonnage"
	not run({"ship.gross_tonnage": 499}).obstacle
}

test_trade if {
	obstacle({"service": null}) == "needs service"
	obstacle({"service.voyage": "domestic"}) == "no"
	obstacle({"service.great_lakes": true}) == "no"
	not run({"service.voyage": "short-international", "service.great_lakes": false}).obstacle
}

test_new_chapter if {
	not run(example.built("2008-12-31")).new_chapter
	run(example.built("2009-01-01")).new_chapter
	not run([example.built("2009-01-01"), example.on("2008-12-31")]).new_chapter
}

test_other_standard if {
	run({"ship.type": "gas-carrier"}).other_standard == "the IGC Code"
	not run(example.cargo_ship).other_standard
}
