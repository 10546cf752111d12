# METADATA
# title: Residual righting lever
# description: >-
#   Somewhere in the range the lever must reach the greatest heeling moment divided by the displacement, plus 0.04
#   m, and at least 0.10 m. The moments are those of crowding, of launching survival craft and of wind, taken one
#   at a time.
# custom:
#   id: solas90/8.2.3.3
#   citation: SOLAS II-1/8.2.3.3 (MSC.12(56))
#   from: "1990-04-29"
#   basis: read
#   interpretations:
#   - >-
#     The lever may lie anywhere in the range, also beyond 22° or 27°.
package solas90.lever

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas90.extent
import data.solas90.moments
import data.solas90.standard
import data.solas90.upgrade

least := 0.1

reserve := 0.04

required[h.condition][h.side] := max([least, (moments.greatest(h) / displacement) + reserve]) if {
	some h in input.heeling
	displacement := cases.conditions[h.condition].displacement
}

measured(subject, lever) := require.at_least(subject, quantity.gz_max, lever, required[subject.condition][subject.side])

judge(case, residual) := measured(case.subject, residual.gz_max) if {
	moments.all_known
} else := finding.doubted(measured(case.subject, residual.gz_max), "pass", "a heeling moment is missing: see 8.2.3.4")

exempt := upgrade.out_of_reach

dormant := upgrade.deferral

findings := standard.for_all([judge(case, case.residual) | some case in input.cases])

limit_steps(subject) := [finding.step("required lever", formula, required[subject.condition][subject.side], "m") |
	some h in input.heeling
	[h.condition, h.side] == [subject.condition, subject.side]
	displacement := fixed(cases.conditions[h.condition].displacement, 1)
	formula := $"max({least}, {fixed(moments.greatest(h), 1)} t·m / {displacement} t + {reserve})"
]

workings(subject) := array.flatten([
	extent.case_steps(subject, cases.of(subject).residual),
	moments.steps(subject),
	limit_steps(subject),
])
