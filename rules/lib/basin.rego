# METADATA
# description: >-
#   The submitted model tests, as entries of lib.sections, each joined to its facts.
package lib.basin

import data.lib.finding
import data.lib.quantity
import data.lib.sections

tests[entry.given.method] := object.union(entry, {"facts": facts}) if {
	some entry in sections.items(sections.whole("model_tests"))
	some facts in input.model_tests
	facts.plan.method == entry.given.method
}

submitted[test.method] := test if some test in input.submission.model_tests

absent(method) := $"no model test by the {method} method is submitted" if not submitted[method]

length := input.submission.dimensions.forward_perpendicular - input.submission.dimensions.aft_perpendicular

damages(test) := sections.items(sections.part(test, "damages"))

# METADATA
# description: The runs of one damage. Each has its figures among its given values. It is undefined if any has none.
runs(test, damage) := finding.complete(joined, count(damage.given.runs)) if {
	joined := [run |
		some given in damage.given.runs
		some facts in test.facts.runs
		[facts.damage, facts.id] == [damage.given.id, given.id]
		run := {
			"subject": {"id": $"{facts.damage} {facts.id}"},
			"field": facts.field,
			"given": object.union_n([{"spectrum": "steep"}, given, facts.figures]),
			"damage": damage,
			"waves": object.get(facts, "fingerprint", given.wave_train),
		}
	]
}

all_runs(test) := sections.each([runs(test, damage) | some damage in damages(test)], damages(test))

# METADATA
# description: Counts runs in different waves, by the names of their trains and by their records.
trains(some_runs) := min([
	count({run.given.wave_train | some run in some_runs}),
	count({run.waves | some run in some_runs}),
])

# METADATA
# description: Those of some checks of the evidence itself that do not hold, as undecided findings.
doubts(checks, note) := [finding.doubted(found, "fail", note) | some found in checks; found.status != "pass"]

no_runs := finding.undecided("the test has no runs")

# METADATA
# description: Passes on a reference to a document, and is undecided without one.
recorded(test, key, what) := sections.on(test, key, quantity.matter(key), finding.pass($"{what}: {text}")) if {
	text := test.given[key]
} else := sections.lacking(test, key, quantity.new(key, what, ""))

around(value, share) := [value * (1 - share), value * (1 + share)]
