# METADATA
# title: Bulkheads without openings
# description: >-
#   A passenger ship must have no door, manhole or access opening in the collision bulkhead under the margin
#   line; nor between cargo spaces, except tween-deck doors and those of ships that carry goods vehicles.
# custom:
#   id: solas90/15.3.1
#   citation: SOLAS II-1/15.3.1, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.collision_openings

import data.lib.sections
import data.solas2009.cargo_bulkheads
import data.solas2009.collision_openings as shared
import data.solas90.earlier

between_cargo := [] if {
	cargo_bulkheads.exempt
} else := cargo_bulkheads.findings

exempt := sections.passengers_only

findings := earlier.allowed_for(array.concat(shared.findings, between_cargo))
