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
#   interpretations:
#   - >-
#     The chapter of 2009 has no margin line. Directive 2003/25/EC asks for SOLAS 90 regulation 8 "in addition", but
#     may mean only its residual stability of a ship built since. If such a ship floats with the margin line
#     under water, the finding is undecided.
package solas90.margin_line

import data.lib.cases
import data.lib.convention
import data.lib.finding
import data.lib.quantity
import data.solas90.extent
import data.solas90.heel
import data.solas90.scope
import data.solas90.standard
import data.solas90.upgrade

judge(case) := heel.lost(case, quantity.margin_line) if {
	case.residual.end == "lost"
} else := finding.doubted(measured(case), "fail", two_readings) if {
	convention.new_chapter
} else := measured(case)

measured(case) := require.at_least(case.subject, quantity.margin_line, case.margin_line, 0)

two_readings := concat(" ", [
	"this fails if the directive binds a ship built from 2009 to all of SOLAS 90 regulation 8, and not if only to its",
	"residual stability, since the ship's own chapter has no margin line; the Administration must say which holds",
])

exempt := scope.not_passenger

unconfirmed if not upgrade.meets_solas90

findings := standard.for_all([judge(case) | some case in input.cases])

workings(subject) := array.concat(
	extent.case_steps(subject, cases.of(subject).residual),
	[finding.step("margin line", "its least height over the sea, square to it", case.margin_line, "m") |
		case := cases.of(subject)
	],
)
