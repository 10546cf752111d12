# METADATA
# title: The factor s
# description: >-
#   s is the mean of its values at the deepest and the partial load line. It is 1 with a lever of 0.1 m and a
#   range of 20°, falls with the square root of each, and falls from 25° of heel to zero at 30°. It is zero if an
#   opening lies under the final waterline.
# custom:
#   id: solas92-cargo/25-6.1
#   citation: SOLAS II-1/25-6.1
#   from: "1992-02-01"
#   basis: read
#   interpretations:
#   - >-
#     Cross-flooding earns credit for 10 minutes, as it does from 2009.
package solas92_cargo.factor

import data.lib.finding
import data.solas2009.intermediate
import data.solas92_cargo.permeability

loadings := [{"condition": "ds", "weight": 0.5, "level": true}, {"condition": "dp", "weight": 0.5, "level": true}]

survival := {
	"formulas": "1992",
	"permeabilities": permeability.table,
	"target": {"range": 20, "lever": 0.1},
	"heel": [25, 30],
	"equalization_time": intermediate.longest,
	"escape_routes": false,
}

findings := [finding.not_applicable("it has no finding of its own, and enters the index: see 25-4")]
