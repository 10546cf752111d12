package plan.instruments_test

import data.lib.example
import data.lib.studies
import data.plan.instruments

run(changes) := result if result := instruments with input as studies.facts(changes)

draft := {"selection.with": ["eu-2008-draft"]}

mediterranean := example.ports(["GR", "IT"])

test_water_on_deck if {
	run({}).water_rules == {"stockholm", "eu-2003-25"}
	run([example.new_ferry, mediterranean, example.persons(1351)]).water_rules == set()
	run([example.new_ferry, mediterranean, example.persons(1351), draft]).water_rules == {"eu-2008-draft"}
}

test_deterministic_damages if {
	run(example.ports([])).deterministic
	run(studies.of_2009).deterministic
	not run([studies.of_2009, example.ports([])]).deterministic
	not run(example.cargo_ship).deterministic
}

test_methods if {
	run({}).methods == set()
	run(studies.of_2009).methods == {"solas2009"}
	run([studies.of_2009, example.cargo_ship, {"ship.type": "oil-tanker"}]).methods == set()
	run(example.new_ferry).methods == {"solas2020", "solas2024"}
	run([example.new_ferry, draft]).methods == {"solas2009", "solas2020", "solas2024"}
	run(studies.latecomer).methods == {"solas2020"}
	run([studies.latecomer, example.persons(1351)]).methods == {"solas2009", "solas2020"}
}
