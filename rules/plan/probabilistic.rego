# METADATA
# description: The probabilistic studies that the running instruments ask for.
package plan.probabilistic

import data.lib.convention
import data.lib.ship
import data.plan.instruments
import data.solas2009.calculation
import data.solas2009.part_b
import data.solas2009.permeability
import data.solas92_cargo.forepeak
import data.solas92_cargo.index as cargo

# Without its conditions an index is not computed, and its rule says so.
methods := [method | calculation.absent == []; some method in instruments.methods]

by_1992_rules if {
	"solas92-cargo" in instruments.running
	cargo.absent == []
}

indices := array.concat([part_b.index_plan(method) | some method in methods], [cargo.plan | by_1992_rules])

survivals := array.concat(
	[study | some method in methods; some study in part_b.studies(method)],
	[forepeak.study | by_1992_rules],
)

method_or_own(method) := method if {
	method != ""
} else := calculation.own_method if {
	convention.new_chapter
} else := "circ574" if {
	"circ574" in instruments.running
} else := "solas2009" if {
	ship.passenger
} else := cargo.method

index_plan(method) := cargo.plan if {
	method == cargo.method
} else := part_b.index_plan(method)

# METADATA
# description: The permeabilities of the probabilistic rules that govern the ship, if any do.
permeabilities := permeability.table if {
	convention.new_chapter
} else := cargo.plan.survival.permeabilities if {
	"solas92-cargo" in instruments.running
}
