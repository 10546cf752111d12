# METADATA
# title: Survival (1996)
# description: >-
#   The ship survives if every run reaches a stationary state. Roll of more than 30° in more than 20 % of the
#   cycles, or a steady heel of more than 20°, is a capsize.
# custom:
#   id: stockholm/method-4
#   clause: Model test 4
#   citation: Stockholm Agreement, model test method, paragraph 4
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     The steady heel is the greatest mean over three minutes, as in the revised method.
#   - >-
#     A single roll beyond 60° is a capsize too.
package stockholm.tested_survival

import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.scope

test := basin.tests.original

large_roll := 30

roll := quantity.new("greatest_roll", "greatest roll", "deg")

steady(run) := array.flatten([
	sections.stated(run, "stationary", "the run reached a stationary state"),
	sections.at_most(run, "steady_heel", quantity.new("steady_heel", "steady heel", "deg"), 20),
	basin.doubts([at_rest], "it is under the heel in still water, so the roll was not recorded"),
]) if {
	at_rest := sections.at_least(run, "greatest_roll", object.union(roll, {"name": "least_roll"}), run.damage.given.heel)
}

turned_over(run) := [found | found := sections.at_most(run, "greatest_roll", roll, 60); found.status != "pass"]

share := quantity.new("large_roll_share", $"share of roll cycles over {large_roll}°", "")

# No cycle can be a large one if the greatest roll is not.
rolled(run) := object.union({"given": {"large_roll_share": 0}}, run) if {
	meets(large_roll, run.given.greatest_roll)
} else := run

judge(run) := array.flatten([
	steady(run),
	sections.at_most(rolled(run), "large_roll_share", share, 0.2),
	turned_over(run),
])

runs := basin.all_runs(test)

exempt := basin.absent("original")

findings := finding.or_else(sections.each([judge(run) | some run in runs], runs), basin.no_runs)

dormant := scope.exempted
