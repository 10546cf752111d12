package solas90.scope_test

import data.lib.example
import data.solas90.scope

run(changes) := result if result := scope with input as example.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

test_in_force if {
	applies([example.built("1975-01-01"), example.on("1980-05-24")]) == "no"
	applies([example.built("1975-01-01"), example.on("1980-05-25")]) == "yes"
}

test_ships_built_before_2009 if {
	applies(example.built("2008-12-31")) == "yes"
	applies(example.built("2009-01-01")) == "no"
}

test_chapter_one if {
	applies({"service.voyage": "domestic"}) == "no"
	applies({"service": null}) == "needs service"
}

test_edition if {
	run(example.built("1990-04-28")).edition == "1974"
	run(example.built("1990-04-29")).edition == "1990"
	run([example.built("1990-04-29"), example.on("1990-04-28")]).edition == "1974"
	run([example.built("1990-04-29"), example.on("1990-04-29")]).edition == "1990"
}
