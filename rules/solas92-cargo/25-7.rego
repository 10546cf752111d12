# METADATA
# title: Permeability
# description: >-
#   Stores flood to 0.60, dry cargo to 0.70, machinery to 0.85, accommodation and voids to 0.95, and tanks to 0 or
#   0.95.
# custom:
#   id: solas92-cargo/25-7
#   citation: SOLAS II-1/25-7
#   from: "1992-02-01"
#   basis: read
#   interpretations:
#   - >-
#     Containers count as dry cargo. Ro-ro spaces, which the text does not name, flood to 0.90, and cargo tanks to
#     0 or 0.95.
package solas92_cargo.permeability

import data.lib.finding
import data.solas90.permeability as earlier

by_use := object.union(earlier.by_use, {"dry-cargo": 0.7, "container": 0.7})

table := [{"use": use, "value": value} | some use, value in by_use]

findings := finding.or_else(earlier.lowered(by_use), earlier.as_prescribed)
