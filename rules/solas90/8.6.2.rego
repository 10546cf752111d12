# METADATA
# title: Heel after unsymmetrical flooding
# description: >-
#   The heel must not exceed 7° with one compartment flooded. With two or more, the Administration may permit 12°.
#   Before SOLAS 90 it could permit up to 15° in special cases.
# custom:
#   id: solas90/8.6.2
#   citation: SOLAS II-1/8.6.2 (MSC.12(56))
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     An angle of loll is judged as a heel.
package solas90.heel

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas90.extent
import data.solas90.scope
import data.solas90.standard
import data.solas90.upgrade

most := 7

with_permission := 12

by_permission(case) := 15 if {
	not upgrade.meets_solas90
} else := with_permission if {
	case.compartments > 1
}

judge(case) := lost(case, quantity.heel) if {
	case.residual.end == "lost"
} else := require.at_most(case.subject, quantity.heel, case.residual.heel, most) if {
	meets(most, case.residual.heel)
} else := finding.doubted(require.at_most(case.subject, quantity.heel, case.residual.heel, most), "fail", note) if {
	meets(by_permission(case), case.residual.heel)
	note := $"up to {by_permission(case)}° needs the Administration's permission, recorded in decisions"
} else := standard.either(require.at_most(case.subject, quantity.heel, case.residual.heel, most), as_two) if {
	as_two := require.at_most({}, quantity.heel, case.residual.heel, by_permission(case.milder))
} else := require.at_most(case.subject, quantity.heel, case.residual.heel, most)

lost(case, named) := {
	"status": "fail",
	"subject": case.subject,
	"quantity": named,
	"message": "the ship sinks or capsizes",
}

inclined := [case | some case in input.cases; not upright(case)]

upright(case) if {
	case.symmetrical
	case.residual.heel == 0
}

exempt := scope.not_passenger

unconfirmed if not upgrade.meets_solas90

findings := finding.or_else(
	standard.weighed(finding.complete([judge(case) | some case in inclined], count(inclined))),
	finding.not_applicable("every damage leaves the ship upright"),
)

workings(subject) := extent.case_steps(subject, cases.of(subject).residual)
