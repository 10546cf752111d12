package sjofs_1997_2.scope_test

import data.lib.example
import data.sjofs_1997_2.scope

run(changes) := result if result := scope with input as example.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

sweden := example.ports(["DK", "SE"])

domestic := {"service.voyage": "domestic", "service.regular_service": ["SE"]}

test_in_force if {
	applies([sweden, example.on("1997-03-31")]) == "no"
	applies([sweden, example.on("1997-04-01")]) == "yes"
	applies([sweden, example.old_ferry("1997-04-01", 0.92)]) == "due 1999-12-31"
	run({}).edition == "1997"
}

test_ship_and_trade if {
	applies({}) == "no"
	applies({"ship.flag": "SE"}) == "yes"
	applies([{"ship.flag": "SE"}, example.ports(["GR", "IT"])]) == "yes"
	applies([{"ship.flag": "SE"}, domestic, {"service.gotland": false}]) == "no"
	applies(example.exempted_voyage) == "yes"
	applies([sweden, {"ship.type": "passenger"}]) == "no"
	applies({"service": null}) == "needs service"
	applies({"service.regular_service": null}) == "needs service.regular_service"
}

test_gotland if {
	applies([domestic, {"service.gotland": true}]) == "yes"
	applies([domestic, {"service.gotland": false}]) == "no"
	applies(domestic) == "needs service.gotland"
}

test_it_calls_for_the_standard_where_the_agreement_does_not if {
	run([domestic, {"service.gotland": true}]).invokes == [
		{"instrument": "stockholm", "clauses": ["1", "2"]},
		{"instrument": "solas90", "clauses": ["8", "8-2"]},
	]
	run([example.ports([]), {"service.gotland": true}]).invokes
	not run(sweden).invokes
}
