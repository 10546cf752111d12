package circ574.criteria_test

import data.lib.example
import data.lib.studies
import data.plan

short(changes) := subjects if subjects := plan.short_of("circ574") with input as studies.facts(changes)

met(changes) if short(changes) == []

unmet(changes) if count(short(changes)) == 1

test_each_criterion_at_its_limit if {
	met({"dry.range": 15, "dry.area_to_22": 0.015, "dry.gz_max": 0.115, "dry.heel": 7, "case.margin_line": 0})
	unmet({"dry.range": 9.9})
	unmet({"dry.area_to_22": 0.0149})
	unmet({"dry.gz_max": 0.1149})
	unmet({"dry.heel": 7.01})
	unmet({"case.margin_line": -0.001})
}

test_two_compartments_may_heel_further if {
	met({"case.compartments": 2, "dry.heel": 12})
	unmet({"case.compartments": 2, "dry.heel": 12.01})
}

test_symmetrical_flooding_needs_gm if {
	met({"case.symmetrical": true, "case.gm": 0.05})
	unmet({"case.symmetrical": true, "case.gm": 0.0499})
}

test_what_is_missing_is_unmet if {
	unmet({"case.residual": example.lost})
	unmet({"case.margin_line": null})
	unmet({"case.symmetrical": true, "case.gm": null})
}
