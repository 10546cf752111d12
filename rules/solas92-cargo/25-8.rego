# METADATA
# title: Limiting GM
# description: >-
#   The least GM at the two load lines is the GM with which the index was computed. It runs straight between them,
#   and stays level under the partial one. Every service condition must have that GM.
# custom:
#   id: solas92-cargo/25-8
#   citation: SOLAS II-1/25-8.3
#   from: "1992-02-01"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The curve holds only if the index is attained.
package solas92_cargo.limit_curve

import data.lib.finding
import data.lib.indices
import data.lib.quantity
import data.solas2009.limit_curve as later
import data.solas92_cargo.index
import data.solas92_cargo.required

partials := indices.results[index.method].calculations[0].partials

least(condition) := later.gm_at([partials[0], partials[1], partials[1]], condition.draught)

measured(condition) := require.at_least({"condition": condition.id}, quantity.gm, condition.gm, least(condition))

judge(condition) := measured(condition) if {
	finding.all_pass(indices.attained(index.method, required.value))
} else := finding.doubted(measured(condition), "pass", later.not_attained)

service := [condition | some condition in input.conditions; not later.defines(condition, {"ds", "dp"})]

exempt := "the index has not been computed: see 25-4" if {
	not partials
} else := "the only conditions are the two that define the curve" if {
	service == []
}

findings := finding.complete([judge(condition) | some condition in service], count(service))

workings(_) := indices.steps(index.method)
