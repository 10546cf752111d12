# METADATA
# title: Proof by model tests
# description: >-
#   In place of the calculation with water on deck, the Administration may accept model tests of the individual
#   ship. They must show that it does not capsize in irregular seas with the worst damage.
# custom:
#   id: stockholm/1.4
#   citation: Stockholm Agreement, annex 2, paragraph 1.4
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     A test stands in for paragraph 1.1 if each finding on its method passes or is covered by a decision, its
#     waves are as high as those of the service, and a decision on this clause accepts it.
#   - >-
#     A test by the revised method is not one by this method. The Administration can record it as an equivalence
#     on paragraph 1.1.
package stockholm.proof

import data.lib.answer
import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.scope
import data.stockholm.test_approval
import data.stockholm.tested_damages
import data.stockholm.tested_model
import data.stockholm.tested_runs
import data.stockholm.tested_seas
import data.stockholm.tested_survival
import data.stockholm.wave_height

# The findings on the test, by clause.
method := {
	"Model test 2.1": tested_damages.findings,
	"Model test 2.2": tested_model.findings,
	"Model test 3.1": tested_seas.findings,
	"Model test 3.3": tested_runs.findings,
	"Model test 4": tested_survival.findings,
	"Model test 5": test_approval.findings,
}

claim := {"instrument": "stockholm", "test": basin.tests.original, "method": method}

needed_height := min([wave_height.in_use, wave_height.unrestricted])

settled(_, _, found, _) if found.status in {"pass", "not-applicable"}

settled(instrument, clause, found, on_clause) if answer.accepted_among(instrument, clause, found, on_clause)

open_clauses(c) := {clause |
	some clause, on_clause in c.method
	some found in on_clause
	not settled(c.instrument, clause, found, on_clause)
}

height(c) := sections.at_least(c.test, "significant_wave_height", quantity.wave_height, needed_height)

acceptance(c) := sections.on(c.test, "method", quantity.matter("acceptance"), finding.undecided(message)) if {
	message := "the test meets the method; record the Administration's acceptance as a decision on this clause"
}

obstacle(c) := $"its waves of {fixed(tested, 2)} m are under the {fixed(needed_height, 2)} m of the service" if {
	height(c).status == "fail"
	tested := c.test.given.significant_wave_height
} else := $"see {concat(", ", open_clauses(c))}" if {
	count(open_clauses(c)) > 0
}

of(c) := [finding.at(finding.not_applicable($"the test does not stand in for 1.1: {reason}"), c.test.field)] if {
	reason := obstacle(c)
} else := [height(c), acceptance(c)]

# METADATA
# description: Sets paragraph 1.1 aside. Undefined unless the test is valid, high enough and accepted.
standing_in(c) := {"reason": $"model test {c.test.given.id} stands in for it (paragraph 1.4)"} if {
	not obstacle(c)
	answer.accepted_among(c.instrument, "1.4", acceptance(c), of(c))
}

stands_in := standing_in(claim)

exempt := basin.absent("original")

findings := of(claim)

dormant := scope.exempted
