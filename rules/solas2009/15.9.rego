# METADATA
# title: Gangway, cargo and fuelling ports
# description: >-
#   No part of a gangway, cargo or fuelling port may lie under the deepest subdivision draught.
# custom:
#   id: solas2009/15.9
#   citation: SOLAS II-1/15.9 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.shell_ports

import data.lib.finding
import data.lib.sections
import data.solas2009.scope
import data.solas2009.sills

ports := sills.of_kind("port")

judge(entry) := [sections.on(entry, "sill", sills.height, found)] if {
	found := require.at_least({}, sills.height, entry.facts.over_waterline, 0)
}

exempt := sections.absent("shell_openings")

findings := finding.or_else(
	sections.each([judge(entry) | some entry in ports], ports),
	finding.not_applicable("no port lies under the bulkhead deck"),
)

unconfirmed if scope.edition != "2009"
