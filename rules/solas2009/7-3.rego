# METADATA
# title: Permeability
# description: >-
#   Stores flood to 0.60, machinery to 0.85, accommodation and voids to 0.95, and tanks to 0 or 0.95. Cargo spaces
#   flood to 0.70, 0.80 and 0.95 from the deepest draught to the lightest, and ro-ro spaces to 0.90, 0.90 and
#   0.95.
# custom:
#   id: solas2009/7-3
#   citation: SOLAS II-1/7-3
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A stated permeability holds at all three draughts, so it is set against the highest of them.
#   - >-
#     Any other condition takes the values of the lightest draught.
package solas2009.permeability

import data.lib.finding
import data.solas2009.scope
import data.solas90.permeability as earlier

at_lightest := {
	"stores": 0.6,
	"machinery": 0.85,
	"accommodation": 0.95,
	"void": 0.95,
	"liquid": 0.95,
	"dry-cargo": 0.95,
	"container": 0.95,
	"cargo-liquid": 0.95,
	"ro-ro": 0.95,
}

cargo := {"ds": 0.7, "dp": 0.8}

deeper := {"dry-cargo": cargo, "container": cargo, "cargo-liquid": cargo, "ro-ro": {"ds": 0.9, "dp": 0.9}}

table := array.concat(
	[{"use": use, "value": value} | some use, value in at_lightest],
	[{"use": use, "value": value, "condition": id} | some use, values in deeper; some id, value in values],
)

exempt := scope.no_damage_rules

findings := finding.or_else(earlier.lowered(at_lightest), earlier.as_prescribed)
