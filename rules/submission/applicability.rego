# METADATA
# title: Facts that decide which rules apply
# description: >-
#   Each fact whose absence leaves it open whether, or in which edition, an instrument applies gives one undecided
#   finding.
# custom:
#   id: submission/applicability
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
package submission.applicability

import data.lib.finding
import data.lib.quantity
import data.plan.instruments

open[field] contains name if {
	some name, applicability in instruments.answers
	field := applicability.missing
}

exempt := "every fact that decides which rules apply is given" if count(open) == 0

findings := [finding.of(finding.missing(field, what), quantity.matter(field)) |
	some field, names in open
	reason := instruments.answers[min(names)].reason
	what := $"what {concat(", ", names)} asks of the ship is not settled: {reason}"
]
