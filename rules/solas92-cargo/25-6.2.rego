# METADATA
# title: Flooding of the forepeak
# description: >-
#   With everything forward of the collision bulkhead flooded, without vertical limit, s must be 1 at the deepest
#   load line.
# custom:
#   id: solas92-cargo/25-6.2
#   citation: SOLAS II-1/25-6.2
#   from: "1992-02-01"
#   basis: read
package solas92_cargo.forepeak

import data.lib.finding
import data.lib.indices
import data.solas2009.forepeak as later
import data.solas92_cargo.factor
import data.solas92_cargo.index

study := {
	"id": "forepeak",
	"survival": factor.survival,
	"loadings": later.deepest,
	"trims": [],
	"ahead": input.particulars.collision_bulkhead,
}

findings := [later.no_bulkhead] if {
	not input.particulars.collision_bulkhead
} else := indices.survived(study.id, "s_forepeak", 1, false) if {
	index.absent == []
} else := [finding.not_applicable("it has not been computed: see 25-4")] if {
	index.absent != []
}
