# METADATA
# title: Intermediate stages of flooding
# description: >-
#   In every intermediate stage the lever must reach 0.05 m and the range 7°. One breach and one free surface are
#   assumed.
# custom:
#   id: solas90/8.2.4
#   citation: SOLAS II-1/8.2.4 (MSC.12(56))
#   from: "1990-04-29"
#   basis: read
#   interpretations:
#   - >-
#     The stages are at 25, 50 and 75 % of the final flood water, and any others that the submission adds. The
#     states before cross-flooding and before progressive flooding are stages too, and the spaces reached then
#     fill by the same shares.
#   - >-
#     The water of a stage keeps its volume as the ship heels.
#   - >-
#     A curve is followed to a range of 10° and a lever of 0.10 m, and larger figures are reported as those.
package solas90.stages

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas90.extent
import data.solas90.standard
import data.solas90.upgrade

least := {"range": 7, "gz_max": 0.05}

named := {"range": quantity.range, "gz_max": quantity.gz_max}

fractions := sort({0.25, 0.5, 0.75} | {share | some share in input.submission.subdivision.stages})

plan := {"fractions": fractions, "enough_range": 10, "enough_lever": 0.1}

enough := {"range": plan.enough_range, "gz_max": plan.enough_lever}

note(case, key, worst) := "every stage has this or more" if {
	meets(worst, enough[key])
} else := $"at {[stage.name | some stage in case.stages; stage[key] == worst][0]}"

judge(case, key) := {
	"status": finding.verdicts[meets(worst, least[key])],
	"subject": case.subject,
	"quantity": named[key],
	"actual": worst,
	"at_least": least[key],
	"note": note(case, key, worst),
} if {
	worst := min([stage[key] | some stage in case.stages])
}

staged := [case | some case in input.cases; case.stages]

exempt := upgrade.out_of_reach

dormant := upgrade.deferral

judged := standard.weighed([judge(case, key) | some case in staged; some key, _ in least])

none := finding.not_applicable("no damage lets water in and leaves the ship afloat") if {
	input.damage.plan.stages
} else := finding.undecided("no stage of flooding was examined")

findings := finding.or_else(finding.complete(judged, 2 * count(staged)), none)

workings(subject) := array.concat(extent.case_steps(subject, cases.of(subject).residual), [step |
	some stage in cases.of(subject).stages
	some key, what in named
	formula := $"one free surface; capped at {enough[key]}"
	step := finding.step($"{what.label} at {stage.name}", formula, stage[key], what.unit)
])
