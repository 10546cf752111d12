# METADATA
# title: Attained index
# description: >-
#   The sum of p·s over single and adjacent compartments, at level trim, must reach R. Wing damages and those that
#   reach the centreline count apart, and a lesser extent that is worse governs.
# custom:
#   id: solas92-cargo/25-4
#   citation: SOLAS II-1/25-4 and 25-5
#   from: "1992-02-01"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The formulas for r and v are not confirmed against the official text.
#   - >-
#     The cases are drawn as in rule solas2009/7, and stop at the centreline. The plane for b may lie at most
#     twice as far from the shell at its furthest as at its nearest.
package solas92_cargo.index

import data.lib.cases
import data.lib.finding
import data.lib.indices
import data.solas2009.pipes
import data.solas92_cargo.factor
import data.solas92_cargo.required

method := "solas92-cargo"

absent := [loading.condition | some loading in factor.loadings; not cases.conditions[loading.condition]]

plan := {
	"method": method,
	"required": required.value,
	"unconfirmed": true,
	"loadings": factor.loadings,
	"trims": [],
	"survival": factor.survival,
}

findings := [indices.not_computed(absent)] if {
	absent != []
} else := array.flatten([indices.attained(method, required.value), indices.coverage(method), on_pipes]) if {
	indices.results[method]
	on_pipes := pipes.in_index(method)
}

workings(_) := array.concat(indices.steps(method), [finding.step("R", "regulation 25-3", required.value, "")])
