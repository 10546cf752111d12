package eu_2008_draft.scope_test

import data.eu_2008_draft.scope
import data.lib.example

run(changes) := result if result := scope with input as example.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

asked := {"selection.with": ["eu-2008-draft"], "ship.keel_laid": "2009-01-01"}

test_only_on_request if {
	applies(example.built("2009-01-01")) == "no"
	applies(asked) == "yes"
	startswith(run(asked).applicability.reason, "a draft, not law")
	run(asked).edition == "2008"
}

test_dates if {
	applies([asked, example.on("2008-12-31")]) == "no"
	applies([asked, example.on("2009-01-01")]) == "yes"
	applies([asked, example.built("2008-12-31")]) == "no"
}

test_the_trade_of_the_directive if {
	applies([asked, example.ports(["NO"])]) == "no"
	applies([asked, {"service.regular_service": null}]) == "needs service.regular_service"
}

test_it_calls_for_the_assumptions_of_solas_90 if {
	run(asked).invokes == [{"instrument": "solas90", "clauses": ["8.1", "8.2.3.4", "8.3", "8.4"]}]
}
