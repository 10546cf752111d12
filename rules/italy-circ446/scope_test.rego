package italy_circ446.scope_test

import data.italy_circ446.scope
import data.lib.example
import data.lib.studies

run(changes) := result if result := scope with input as studies.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

test_only_where_it_is_claimed if {
	applies(studies.long_hold) == "yes"
	applies({}) == "no"
	applies({"subdivision.long_holds": []}) == "no"
	applies([studies.long_hold, {"ship.type": "passenger"}]) == "no"
	run(studies.long_hold).edition == "2012"
}

test_dates if {
	applies([studies.long_hold, example.on("2012-02-21")]) == "no"
	applies([studies.long_hold, example.on("2012-02-22")]) == "yes"
	applies([studies.long_hold, example.built("2008-12-31")]) == "yes"
	applies([studies.long_hold, example.built("2009-01-01")]) == "no"
}
