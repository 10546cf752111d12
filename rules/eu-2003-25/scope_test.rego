package eu_2003_25.scope_test

import data.eu_2003_25.scope
import data.lib.example

run(changes) := result if result := scope with input as example.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

class(letter, keel) := {
	"service.voyage": "domestic", "service.class": letter,
	"ship.keel_laid": keel, "as_of": "2008-01-01",
}

leaving(keel, day) := applies([class("A", keel), {"service.phase_out": day}])

test_in_force if {
	applies(example.on("2003-05-16")) == "no"
	applies(example.on("2003-05-17")) == "yes"
}

test_editions if {
	days := ["2005-02-17", "2005-02-18", "2024-12-04", "2024-12-05"]
	[run(example.on(day)).edition | some day in days] == ["2003", "2005", "2005", "2023"]
	scope.recast == "2024-12-05"
}

test_ship_and_trade if {
	applies({"ship.type": "passenger"}) == "no"
	applies({"service": null}) == "needs service"
	applies({"service.regular_service": null}) == "needs service.regular_service"
	applies(example.ports([])) == "no"
	applies([example.ports(["GB", "NO"]), example.on("2020-12-31")]) == "yes"
	applies([example.ports(["GB", "NO"]), example.on("2021-01-01")]) == "no"
}

test_new_and_existing_ships if {
	applies([example.built("2004-10-01"), example.on("2008-01-01")]) == "yes"
	applies([example.built("2004-09-30"), example.on("2010-09-30")]) == "due 2010-10-01"
	applies([example.built("2004-09-30"), example.on("2010-10-01")]) == "yes"
	applies([example.built("2004-09-30"), example.on("2008-01-01"), example.waves(1.5)]) == "yes"
}

test_ships_built_to_solas90_and_delivered_in_time if {
	applies({"ship.keel_laid": "2002-01-01", "ship.delivered": "2003-05-17"}) == "due 2015-10-01"
	applies({"ship.keel_laid": "2002-01-01", "ship.delivered": "2003-05-18"}) == "yes"
	applies(example.built("1999-05-17")) == "due 2015-10-01"
	applies(example.built("1999-05-18")) == "needs ship.delivered"
	applies(example.built("2003-05-17")) == "needs ship.delivered"
	applies(example.built("2003-05-18")) == "yes"
}

test_older_ships if {
	applies({"ship.keel_laid": "1985-06-01", "ship.solas90_since": "2003-05-17"}) == "due 2015-10-01"
	applies({"ship.keel_laid": "1985-06-01", "ship.solas90_since": "2003-05-18"}) == "yes"
	applies(example.old_ferry("2010-09-30", null)) == "due 2010-10-01"
	applies(example.old_ferry("2010-10-01", null)) == "needs ship.solas90_since"
	applies(example.old_ferry("2015-09-30", null)) == "needs ship.solas90_since"
	applies(example.old_ferry("2015-10-01", null)) == "yes"
}

test_domestic_classes if {
	applies({"service.voyage": "domestic"}) == "needs service.class"
	[applies(class(c, "2004-10-01")) | some c in ["A", "B", "C", "D"]] == ["yes", "yes", "yes", "no"]
	[applies(class(c, "2004-09-30")) | some c in ["A", "B", "C"]] == ["due 2010-10-01", "due 2010-10-01", "no"]
}

test_phase_out if {
	leaving("1982-06-01", "2020-01-01") == "due 2012-06-01"
	leaving("1982-06-01", "2011-01-01") == "due 2011-01-01"
	leaving("1975-01-01", "2020-01-01") == "due 2010-10-01"
	leaving("1995-01-01", "2020-01-01") == "due 2015-10-01"
}

test_an_unknown_size_leaves_article_6_open if {
	applies([example.new_ferry, {"ship.crew": null}]) == "yes, needs ship.crew"
	applies(example.new_ferry) == "yes"
}

test_section_a_calls_for_solas90 if {
	run({}).invokes == [{"instrument": "solas90", "clauses": ["8", "8-2"]}]
	run([example.new_ferry, {"service.eu_option": "section-b"}]).invokes[0].dormant
	not run([example.new_ferry, example.persons(1351)]).invokes
}
