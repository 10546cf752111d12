package circ574.scope_test

import data.circ574.scope
import data.lib.example
import data.lib.studies

run(changes) := result if result := scope with input as studies.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

old := example.built("1985-06-01")

test_dates if {
	applies([old, example.on("1991-06-02")]) == "no"
	applies([old, example.on("1991-06-03")]) == "yes"
	applies(example.built("1997-06-30")) == "yes"
	applies(example.built("1997-07-01")) == "no"
	run(old).edition == "1991"
}

test_type_and_trade if {
	applies([old, {"ship.type": "passenger"}]) == "no"
	applies([old, {"service.voyage": "domestic"}]) == "no"
	applies([old, {"service.voyage": "domestic", "service.gotland": true}]) == "yes"
	applies([old, {"service": null}]) == "needs service"
}
