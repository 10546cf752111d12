# METADATA
# title: The runs (1996)
# description: >-
#   The model drifts freely in beam seas, with 1° of heel towards the damage if it would float upright (paragraph
#   3.2). Each sea needs five runs of 30 minutes in different wave trains. If none ends heeled towards the
#   damage, each needs five more, or two with a further 1° of heel (paragraph 3.4).
# custom:
#   id: stockholm/method-3.3
#   clause: Model test 3.3
#   citation: Stockholm Agreement, model test method, paragraph 3.3
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     A ship that heels by less than 1° counts as upright.
#   - >-
#     A run without a final heel does not count as ending towards the damage.
package stockholm.tested_runs

import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.scope
import data.stockholm.tested_seas

test := basin.tests.original

least_runs := 5

least_minutes := 30

least_heel := 1

further := {"heel": 1, "runs": 2}

# A damaged ship that heels less than this counts as upright.
starting_heel(required) := least_heel if {
	abs(required.heel) < least_heel
} else := required.heel

heel := quantity.new("heel", "heel towards the damage", "deg")

# METADATA
# description: Judges the heel of the tested damage that answers to a required one.
heeled(one, required, least) := [sections.at_least(damage, "heel", heel, least) |
	some damage in basin.damages(one)
	damage.given.id == required.tested
]

start(required) := heeled(test, required, starting_heel(required)) if {
	is_number(required.heel)
} else := [finding.of(finding.fail($"the ship is lost in still water with the {required.role} damage"), heel)]

with_extra_heel(run) := meets(object.get(run.given, "extra_heel", 0), further.heel)

ends_towards_damage(runs) if {
	some run in runs
	run.given.final_heel > 0
	not with_extra_heel(run)
}

wanted(runs, spectrum) := least_runs if {
	ends_towards_damage(runs)
} else := least_runs if {
	meets(basin.trains([run | some run in runs; run.given.spectrum == spectrum; with_extra_heel(run)]), further.runs)
} else := 2 * least_runs

counted(damage) := [sections.on(damage, "runs", named, require.at_least({}, named, number, wanted(runs, spectrum))) |
	some spectrum, _ in tested_seas.gamma
	number := basin.trains([run | some run in runs; run.given.spectrum == spectrum; not with_extra_heel(run)])
	named := quantity.new($"{spectrum}_runs", $"runs in different {spectrum} seas", "")
] if {
	runs := basin.runs(test, damage)
}

durations(one) := [sections.at_least(run, "minutes", quantity.new("duration", "duration", "min"), least_minutes) |
	some run in runs
] if {
	runs := basin.all_runs(one)
}

drifting(one) := sections.stated(one, "free_in_beam_seas", "the model drifted freely in beam seas")

exempt := basin.absent("original")

findings := array.flatten([
	drifting(test),
	sections.each([start(required) | some required in test.facts.damages], test.facts.damages),
	sections.each([counted(damage) | some damage in basin.damages(test)], basin.damages(test)),
	durations(test),
])

dormant := scope.exempted
