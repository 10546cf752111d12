# METADATA
# description: >-
#   The rules on arrangement and equipment are held as rewritten for ships built from 1 September 1984.
package solas90.earlier

import data.lib.finding
import data.lib.ship
import data.solas2009.sills

rewritten := "1984-09-01"

# METADATA
# description: An older ship that falls short may still meet the text it was built to.
allowed_for(findings) := [finding.doubted(found, "fail", note) | some found in findings] if {
	ship.constructed < rewritten
	note := $"the text for ships built before {rewritten} is not held, so the Administration must judge"
} else := findings

shell_exemption := $"it covers cargo ships built from {sills.extended_from} (regulation 17-1)" if {
	not ship.passenger
	ship.constructed < sills.extended_from
}
