# METADATA
# description: The damage stability of one edition as a whole, for the instruments that call for it.
package solas2009.part_b

import data.lib.indices
import data.lib.ship
import data.solas2009.bottom_damage
import data.solas2009.bow_damage
import data.solas2009.calculation
import data.solas2009.critical_points
import data.solas2009.double_bottom
import data.solas2009.forepeak
import data.solas2009.heeling
import data.solas2009.index
import data.solas2009.intermediate
import data.solas2009.limit_curve
import data.solas2009.lower_holds
import data.solas2009.permeability
import data.solas2009.pipes
import data.solas2009.side_damage
import data.solas2009.trims

index_plan(method) := object.union(calculation.index_plan(method), {"required": r | r := index.required(method)})

studies(method) := array.flatten([
	[study | study := bow_damage.study(method)],
	[study | study := side_damage.study(method)],
	[study | study := bottom_damage.study(method)],
	[study | study := forepeak.study(method)],
])

# METADATA
# description: The findings of regulations 5-1, 7 to 9 and 12.2, which go with a required index or null.
besides_index(method, r) := array.flatten([
	curve(method, r),
	indices.coverage(method),
	trims.of(method),
	pipes.findings,
	intermediate.findings,
	{true: heeling.findings, false: []}[ship.given.type in ship.passenger_types],
	critical_points.findings,
	permeability.findings,
	bow(method),
	side(method),
	double_bottom.findings,
	bottom(method),
	lower_holds.findings,
	peak(method),
])

curve(method, r) := limit_curve.of(method, r) if indices.results[method]

curve(method, _) := [] if not indices.results[method]

# Each is undefined, and so a fault, if its study is wanted and missing.
bow(method) := bow_damage.of(method) if bow_damage.covered

bow(_) := [] if not bow_damage.covered

side(method) := side_damage.of(method) if side_damage.covered

side(_) := [] if not side_damage.covered

bottom(method) := array.concat(bottom_damage.of(method), [bottom_damage.services]) if double_bottom.exposed != []

bottom(_) := [] if double_bottom.exposed == []

peak(method) := forepeak.of(method) if method != "solas2009"

peak("solas2009") := []

of(method) := array.concat(index.of(method), besides_index(method, index.required_or_null(method)))
