# METADATA
# title: Margin line
# description: >-
#   The margin line, 76 mm under the bulkhead deck at side, must stay out of the water in the final stage of
#   flooding.
# custom:
#   id: solas90/8.6.3
#   citation: SOLAS II-1/8.6.3
#   from: "1980-05-25"
#   basis: read
package solas90.margin_line

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas90.extent
import data.solas90.heel
import data.solas90.scope
import data.solas90.standard
import data.solas90.upgrade

judge(case) := heel.lost(case, quantity.margin_line) if {
	case.residual.end == "lost"
} else := require.at_least(case.subject, quantity.margin_line, case.margin_line, 0)

exempt := scope.not_passenger

unconfirmed if not upgrade.meets_solas90

findings := standard.for_all([judge(case) | some case in input.cases])

workings(subject) := array.concat(
	extent.case_steps(subject, cases.of(subject).residual),
	[finding.step("margin line", "its least height over the sea, square to it", case.margin_line, "m") |
		case := cases.of(subject)
	],
)
