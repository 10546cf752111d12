# METADATA
# title: Range of residual stability
# description: >-
#   After damage and any equalization, the righting lever must stay positive for at least 15° beyond equilibrium.
# custom:
#   id: solas90/8.2.3.1@1990
#   citation: SOLAS II-1/8.2.3.1 (MSC.12(56))
#   from: "1990-04-29"
#   until: "1998-06-30"
#   basis: read
#   interpretations:
#   - >-
#     The range ends at the first of: a negative lever, an unprotected opening or a barrier under water, and 60°.
package solas90.full_range

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas90.extent
import data.solas90.standard
import data.solas90.upgrade

least := 15

judge(case, residual) := require.at_least(case.subject, quantity.range, residual.range, least) if {
	meets(residual.range, least)
} else := finding.noting(require.at_least(case.subject, quantity.range, residual.range, least), cases.ending(residual))

exempt := upgrade.out_of_reach

dormant := upgrade.deferral

findings := standard.for_all([judge(case, case.residual) | some case in input.cases])

workings(subject) := extent.case_steps(subject, cases.of(subject).residual)
