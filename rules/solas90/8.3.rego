# METADATA
# title: Permeability
# description: >-
#   Cargo, coal and stores flood to 60 %, accommodation to 95 % and machinery to 85 %. Tanks flood to 0 or 95 %,
#   whichever is worse.
# custom:
#   id: solas90/8.3
#   citation: SOLAS II-1/8.3
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     Voids flood to 95 %, and ro-ro spaces to the 90 % of MSC/Circ.649 and Annex II of Directive 2003/25/EC.
#   - >-
#     Containers count as 65 %, by regulation 16.4.
#   - >-
#     Each tank in a damage, for cargo or not, may be full or flooded, also where its permeability is stated. Up
#     to five are tried in every combination; for more, the worst by each figure is searched for.
package solas90.permeability

import data.lib.finding
import data.lib.quantity
import data.solas90.scope

by_use := {
	"stores": 0.6,
	"dry-cargo": 0.6,
	"container": 0.65,
	"machinery": 0.85,
	"ro-ro": 0.9,
	"accommodation": 0.95,
	"void": 0.95,
	"liquid": 0.95,
	"cargo-liquid": 0.95,
}

table := [{"use": use, "value": value} | some use, value in by_use]

# METADATA
# description: One undecided finding for each space whose stated permeability is under the given table's.
lowered(values) := [finding.at(doubt, $"spaces[{i}].permeability") |
	some i, space in input.submission.spaces
	found := require.at_least({"id": space.id}, named, space.permeability, values[space.use])
	found.status == "fail"
	doubt := finding.doubted(found, "fail", "remove it, or record the Administration's acceptance")
]

named := quantity.new("permeability", "permeability", "")

as_prescribed := finding.of(finding.pass("no space is given a lower permeability than the regulation's"), named)

exempt := scope.not_passenger

findings := finding.or_else(lowered(by_use), as_prescribed)
