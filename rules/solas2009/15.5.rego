# METADATA
# title: Sidescuttles in cargo spaces
# description: >-
#   A space that is used only for cargo must have no sidescuttle.
# custom:
#   id: solas2009/15.5
#   citation: SOLAS II-1/15.5 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.cargo_sidescuttles

import data.lib.finding
import data.lib.sections
import data.solas2009.scope
import data.solas2009.sills

judge(entry) := [sections.holds(entry, "space", clear, "it lies outside the cargo spaces")] if {
	clear := sections.is_cargo(entry.given.space) == false
}

exempt := sections.absent("shell_openings")

findings := finding.or_else(
	sections.each([judge(entry) | some entry in sills.sidescuttles], sills.sidescuttles),
	sills.none,
)

unconfirmed if scope.edition != "2009"
