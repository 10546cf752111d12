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
#   - >-
#     A stage is judged in the first hump of its curve. If that falls short but the ship would roll on to one that
#     does not, the finding is undecided: at a slightly higher KG the first hump is gone, and the stage passes.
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

judge(case, key) := {
	"status": outcome.status,
	"subject": case.subject,
	"quantity": named[key],
	"actual": worst,
	"at_least": least[key],
	"note": outcome.note,
} if {
	worst := min([stage[key] | some stage in case.stages])
	outcome := outcome_of(case, key, worst)
}

ample := {"status": "pass", "note": "every stage has this or more"}

outcome_of(case, key, worst) := ample if {
	meets(worst, enough[key])
} else := {"status": "undecided", "note": $"{worst_stage(case, key, worst)}; {rolls_on}"} if {
	not meets(worst, least[key])
	every stage in case.stages {
		meets(max({stage[key]} | {later | later := stage.next_hump[key]}), least[key])
	}
} else := {"status": finding.verdicts[meets(worst, least[key])], "note": worst_stage(case, key, worst)}

worst_stage(case, key, worst) := $"at {[stage.name | some stage in case.stages; stage[key] == worst][0]}"

rolls_on := "the ship would roll on to a hump that is enough, and the Administration must say if that counts"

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
