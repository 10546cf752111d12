# METADATA
# title: Bilge system
# description: >-
#   The bilge system must drain every watertight compartment, except permanent tanks that have other pumps.
#   Sanitary, ballast and general service pumps count as bilge pumps if they are connected to it.
# custom:
#   id: solas2009/35-1.2
#   citation: SOLAS II-1/35-1.2 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.drainage

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas2009.scope

dry := [id | some id in input.submission.bilge.undrained; not cases.spaces[id].use in {"liquid", "cargo-liquid"}]

named := quantity.matter("drainage")

findings := [finding.missing("bilge", "the bilge pumping system is not given")] if {
	not input.submission.bilge
} else := finding.or_else(
	[finding.about(finding.at(finding.fail("it cannot be drained"), "bilge.undrained"), id, named) | some id in dry],
	finding.of(finding.at(finding.pass("every space but the tanks can be drained"), "bilge.undrained"), named),
)

unconfirmed if scope.edition != "2009"
