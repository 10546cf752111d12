# METADATA
# title: Range of residual stability
# description: >-
#   After damage and any equalization, the righting lever must stay positive for at least 15° beyond equilibrium.
#   The range may be as short as 10° if the area of 8.2.3.2 is larger in the ratio 15/range.
# custom:
#   id: solas90/8.2.3.1@1998
#   citation: SOLAS II-1/8.2.3.1 (MSC.47(66))
#   from: "1998-07-01"
#   basis: read
#   interpretations:
#   - >-
#     The range ends at the first of: a negative lever, an unprotected opening or a barrier under water, and 60°.
#   - >-
#     A range under 15° is set against the shortest range that its area allows.
#   - >-
#     The entry into force of the 10° option on 1 July 1998 is not confirmed against the official text.
package solas90.range

import data.lib.answer
import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas90.area
import data.solas90.extent
import data.solas90.full_range
import data.solas90.standard
import data.solas90.upgrade

shortest := 10

may_shorten if answer.in_force("solas90/8.2.3.1@1998")

# METADATA
# description: Judges a curve by the text in force on the day.
judge(case, residual) := require.at_least(case.subject, quantity.range, residual.range, full_range.least) if {
	meets(residual.range, full_range.least)
} else := standard.either(short(case, residual), short(object.union(case, case.milder), residual)) if {
	case.milder
} else := short(case, residual)

short(case, residual) := finding.noting(found, note) if {
	may_shorten
	area.of(case, residual) > area.least
	limit := max([shortest, (full_range.least * area.least) / area.of(case, residual)])
	found := require.at_least(case.subject, quantity.range, residual.range, limit)
	note := $"{cases.ending(residual)}; the larger area allows a range under {full_range.least}°"
} else := full_range.judge(case, residual)

exempt := upgrade.out_of_reach

dormant := upgrade.deferral

findings := standard.for_all([judge(case, case.residual) | some case in input.cases])

workings(subject) := full_range.workings(subject)
