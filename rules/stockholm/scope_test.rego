package stockholm.scope_test

import data.lib.example
import data.stockholm.scope

run(changes) := result if result := scope with input as example.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

existing(a_amax) := applies(example.old_ferry("1997-04-01", a_amax))

test_in_force if {
	applies([example.built("1997-04-01"), example.on("1997-03-31")]) == "no"
	applies([example.built("1997-04-01"), example.on("1997-04-01")]) == "yes"
	run({}).edition == "1996"
}

test_timetable if {
	run(example.old_ferry("1997-04-01", 0.849)).applicability.reason == concat("", [
		"in regular service to or from DE, DK, with A/Amax 0.849; ",
		"due since 1997-04-01",
	])
	[existing(0.85), existing(0.899)] == ["due 1998-12-31", "due 1998-12-31"]
	[existing(0.9), existing(0.949)] == ["due 1999-12-31", "due 1999-12-31"]
	[existing(0.95), existing(0.974)] == ["due 2000-12-31", "due 2000-12-31"]
	[existing(0.975), existing(1)] == ["due 2001-12-31", "due 2001-12-31"]
}

test_without_a_amax if {
	applies([example.built("1997-03-31"), example.on("2001-12-30")]) == "needs ship.a_amax"
	applies([example.built("1997-03-31"), example.on("2001-12-31")]) == "yes"
}

test_ship_and_trade if {
	applies({"ship.type": "passenger"}) == "no"
	applies({"service": null}) == "needs service"
	applies({"service.voyage": "domestic"}) == "no"
	applies({"service.regular_service": null}) == "needs service.regular_service"
	applies(example.ports([])) == "no"
	applies(example.ports(["GR", "IT"])) == "no"
}

test_a_port_of_a_party_binds_any_flag if {
	every party in ["DE", "DK", "FI", "GB", "IE", "NL", "NO", "SE"] {
		applies([example.ports([party, "FR"]), {"ship.flag": "PA"}]) == "yes"
	}
}

test_elsewhere_in_the_area_the_flag_decides if {
	applies(example.ports(["EE", "LV"])) == "yes"
	applies([example.ports(["EE", "LV"]), {"ship.flag": "EE"}]) == "no"
	applies([example.ports(["EE", "LV"]), {"ship.flag": null}]) == "needs ship.flag"
}

test_states_partly_in_the_area if {
	applies(example.ports(["ES", "FR"])) == "needs service.stockholm_area"
	applies([example.ports(["ES", "FR"]), {"service.stockholm_area": true}]) == "yes"
	applies([example.ports(["ES", "FR"]), {"service.stockholm_area": false}]) == "no"
}

test_single_voyage if {
	applies(example.exempted_voyage) == "yes"
	not run([example.exempted_voyage, {"decisions": null}]).exempted
	not run([example.exempted_voyage, example.ports(["DK"])]).exempted
}

test_the_terms_of_the_calculation_are_checked_on_any_ship if {
	run(example.built("2010-01-01")).invokes == [{"instrument": "solas90", "clauses": ["8.1", "8.2.3.4", "8.3", "8.4"]}]
	not run(example.exempted_voyage).invokes
}
