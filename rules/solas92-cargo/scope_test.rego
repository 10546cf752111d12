package solas92_cargo.scope_test

import data.lib.example
import data.solas92_cargo.scope

run(changes) := result if result := scope with input as example.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

cargo(ls, keel) := object.union(example.cargo_ship, {"particulars.subdivision_length": ls, "ship.keel_laid": keel})

test_over_100_metres_from_1992 if {
	applies(cargo(100.01, "1992-01-31")) == "no"
	applies(cargo(100.01, "1992-02-01")) == "yes"
	applies([cargo(120, "1992-02-01"), example.on("1992-01-31")]) == "no"
	applies([cargo(120, "1992-02-01"), example.on("1992-02-01")]) == "yes"
	run(cargo(100.01, "2000-01-01")).edition == "1992"
}

test_from_80_metres_from_1998 if {
	applies(cargo(100, "1998-06-30")) == "no"
	applies(cargo(80, "1998-07-01")) == "yes"
	applies(cargo(79.99, "1998-07-01")) == "no"
	applies([cargo(90, "1998-07-01"), example.on("1998-06-30")]) == "no"
	run(cargo(100, "2000-01-01")).edition == "1998"
}

test_until_2009 if {
	applies(cargo(120, "2008-12-31")) == "yes"
	applies(cargo(120, "2009-01-01")) == "no"
}

test_other_ships if {
	applies({}) == "no"
	applies([example.cargo_ship, {"ship.type": "oil-tanker"}]) == "no"
	applies({"ship.type": "cargo"}) == "needs ship.gross_tonnage"
}
