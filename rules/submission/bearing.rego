# METADATA
# description: What the running rules rest on. A mismatch is raised only where the input bears on one of them.
package submission.bearing

import data.lib.ship
import data.plan.instruments

index if count(instruments.methods) > 0

index if "solas92-cargo" in instruments.running

damage if index

damage if instruments.deterministic

intact if "is-code" in instruments.running

stability if damage

stability if intact

moments if intact

moments if {
	damage
	ship.passenger
}

arrangement if count(instruments.running & {"solas90", "solas2009"}) > 0
