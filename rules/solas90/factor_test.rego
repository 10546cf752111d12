package solas90.factor_test

import data.lib.studies
import data.solas90.factor

run(changes) := result if result := factor with input as studies.facts(changes)

test_the_special_standard_governs_where_it_applies if {
	run({}).value == 1
	run(studies.short_voyage).value == 0.5
	not run({"ship.passengers": null}).value
	not run([studies.short_voyage, {"ship.passengers": null}]).value
}
