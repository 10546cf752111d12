# METADATA
# title: GM after symmetrical flooding
# description: >-
#   After symmetrical flooding GM must be at least 0.05 m, by the constant-displacement method.
# custom:
#   id: solas90/8.6.1
#   citation: SOLAS II-1/8.6.1
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     Flooding counts as symmetrical if it puts a lever of at most 5 mm on the upright ship. GM is that of the
#     upright ship.
package solas90.metacentric_height

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas90.extent
import data.solas90.scope
import data.solas90.standard
import data.solas90.upgrade

least := 0.05

judge(case) := found if {
	found := require.at_least(case.subject, quantity.gm, case.gm, least)
} else := {"status": "fail", "subject": case.subject, "quantity": quantity.gm, "message": "it cannot float upright"}

symmetrical := [case | some case in input.cases; case.symmetrical]

exempt := scope.not_passenger

unconfirmed if not upgrade.meets_solas90

findings := finding.or_else(
	standard.weighed(finding.complete([judge(case) | some case in symmetrical], count(symmetrical))),
	finding.not_applicable("no damage leaves the ship afloat and symmetrical"),
)

workings(subject) := array.concat(
	extent.case_steps(subject, cases.of(subject).residual),
	[finding.step("GM", "dGZ/dφ of the damaged ship when upright", case.gm, "m") | case := cases.of(subject)],
)
