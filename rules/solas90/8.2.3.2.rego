# METADATA
# title: Area under the residual curve
# description: >-
#   The area must be at least 0.015 m·rad, from equilibrium to the angle of progressive flooding or to 22° from
#   upright (27° where two or more compartments flood), whichever comes first.
# custom:
#   id: solas90/8.2.3.2
#   citation: SOLAS II-1/8.2.3.2 (MSC.12(56))
#   from: "1990-04-29"
#   basis: read
#   interpretations:
#   - >-
#     Compartments are counted by the spaces that take water under the deck. Those that regulation 7.7 makes one
#     count as one.
#   - >-
#     A weathertight opening does not end the range. One that is under water at equilibrium gives an undecided
#     finding.
package solas90.area

import data.lib.cases
import data.lib.quantity
import data.solas90.extent
import data.solas90.standard
import data.solas90.upgrade

least := 0.015

of(case, residual) := residual.area_to_27 if {
	case.compartments > 1
} else := residual.area_to_22

measured(case, residual) := require.at_least(case.subject, quantity.area, of(case, residual), least)

judge(case, residual) := standard.either(measured(case, residual), as_two) if {
	case.milder
	not meets(of(case, residual), least)
	as_two := measured(object.union(case, case.milder), residual)
} else := measured(case, residual)

leak(case, residual) := {
	"status": "undecided",
	"subject": case.subject,
	"quantity": quantity.matter("weathertight_opening"),
	"message": concat(" ", [
		$"weathertight opening {residual.immersed} is under water at equilibrium and may leak;",
		"raise it, make it watertight, or record the Administration's acceptance",
	]),
} if {
	residual.immersed
}

exempt := upgrade.out_of_reach

dormant := upgrade.deferral

judged := [judge(case, case.residual) | some case in input.cases]

leaks := [leak(case, case.residual) | some case in input.cases; case.residual.immersed]

findings := array.concat(standard.for_all(judged), standard.weighed(leaks))

workings(subject) := extent.case_steps(subject, cases.of(subject).residual)
