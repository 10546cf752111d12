# METADATA
# description: The lengths from which a further rule would reach this ship.
package submission.thresholds

import data.is_code.scope as is_code
import data.lib.convention
import data.lib.service
import data.lib.ship
import data.solas2009.scope as solas2009
import data.solas2009.systems
import data.solas92_cargo.scope as solas92
import data.submission.bearing
import data.submission.cargo_standards

dry_cargo_ship if {
	bearing.arrangement
	not ship.passenger
	not convention.other_standard
}

of_l contains is_code.shortest if {
	bearing.arrangement
	ship.constructed >= is_code.built_from
}

of_l contains solas2009.shortest_cargo_ship if {
	dry_cargo_ship
	convention.new_chapter
}

of_l contains systems.shortest if {
	bearing.arrangement
	ship.passenger
	systems.declared != []
}

of_l contains cargo_standards.longest_unflooded[cargo_standards.freeboard] if not service.domestic

of_ls contains length if {
	dry_cargo_ship
	not convention.new_chapter
	ship.constructed >= solas92.long_from
	length := {true: solas92.shortest, false: solas92.longest_short}[ship.constructed >= solas92.short_from]
}

# METADATA
# description: Those that a ship reaches at the greater length, and does not exceed at the one used.
crossed(lengths, used, greater) := {length |
	greater > used
	some length in lengths
	meets(length, used)
	meets(greater, length)
}
