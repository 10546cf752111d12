# METADATA
# title: Required index
# description: >-
#   R is the cube root of 0.002 + 0.0009 Ls, scaled down for ships of 80 to 100 m.
# custom:
#   id: solas92-cargo/25-3
#   citation: SOLAS II-1/25-3
#   from: "1992-02-01"
#   basis: read
package solas92_cargo.required

import data.lib.finding
import data.lib.indices
import data.solas2009.required_2009

value := required_2009.for_length(pow(0.002 + (0.0009 * required_2009.ls), 1 / 3))

findings := [finding.computed({}, indices.required_index, value, $"for Ls = {fixed(required_2009.ls, 2)} m")]

formula := $"(0.002 + 0.0009 × {fixed(required_2009.ls, 2)})^(1/3), scaled under 100 m"

workings(_) := [finding.step("R", formula, value, "")]
