# METADATA
# title: The ratio A/Amax
# description: >-
#   A sums a·p·r·s over single compartments and pairs at the deepest draught and the actual KG. Amax is the same
#   at the KG with which the worst damage of the ship's own standard just meets SOLAS 90.
# custom:
#   id: circ574/2.9
#   citation: MSC/Circ.574, annex, section 2; MSC/Circ.649, section 5
#   from: "1991-06-03"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The formulas for a, p, r and s are not confirmed against the printed circulars.
#   - >-
#     The ratio is worked out with the heel factor c as a square root and as a straight line, and for a
#     one-compartment ship by both 5.3 and 5.4 of MSC/Circ.649. The lowest of these and of any declared value sets
#     the deadlines. If they fall in different bands, the finding is undecided.
#   - >-
#     The zones are those of the listed bulkheads that hold against the damage. A ship that meets SOLAS 90 already
#     keeps its actual KG.
#   - >-
#     The actual KG is the highest of all the conditions within 5 cm of the deepest draught.
#   - >-
#     Ro-ro spaces flood to 0.90, and dry cargo spaces to 0.95.
package circ574.ratio

import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas90.extent
import data.solas90.first_upgrade
import data.solas90.large_ro_ro
import data.solas90.moments
import data.solas90.permeability
import data.solas90.stages
import data.solas90.standard

# MSC/Circ.649, 3.2: 0.60 only if the space is shown to carry such cargo regularly.
by_use := object.union(permeability.by_use, {"dry-cargo": 0.95, "container": 0.95})

plan := {
	"permeabilities": [{"use": use, "value": value} | some use, value in by_use],
	"damage": {
		"length": extent.length,
		"penetration": extent.penetration,
		"compartments": standard.by_factor,
		"stages": stages.plan,
	},
	"draught_band": 0.05,
	"survival": {"range": 15, "lever": 0.1, "area": 0.015, "factor": 2.58, "heel": [7, 20], "stage_heel": 20},
}

last_deadline := max([row.date | some row in large_ro_ro.by_a_amax])

bounds contains row.under if some row in large_ro_ro.by_a_amax

bounds contains row.under if {
	input.as_of <= data.catalogue["solas90/8.9"].until
	some row in first_upgrade.timetable
}

band(value) := count({bound | some bound in bounds; value >= bound})

shown := concat(", ", array.concat(
	[$"{fixed(reading.ratio, 4)} by {reading.name}" | some reading in input.a_amax.readings],
	[$"{ship.given.a_amax} as declared" | ship.given.a_amax],
))

named := quantity.new("a_amax", "A/Amax", "")

exempt := $"every deadline that A/Amax sets passed by {last_deadline}" if input.as_of >= last_deadline

findings := [finding.of(finding.undecided("no KG meets SOLAS 90, so Amax cannot be found"), named)] if {
	input.a_amax.readings == []
} else := [finding.of(finding.missing("ship.passengers", "the compartment standard is not known"), named)] if {
	not input.a_amax
} else := [finding.of(finding.missing("heeling_moments", "A/Amax may be too high without every moment"), named)] if {
	not moments.all_known
} else := [finding.computed({}, named, ship.a_amax, $"the lowest of {shown}")] if {
	count({band(value) | some value in ship.a_amax_values}) == 1
} else := [finding.doubted(finding.computed({}, named, ship.a_amax, ""), "pass", note)] if {
	note := $"the readings fall in different bands, so the Administration must say which holds: {shown}"
}

workings(_) := array.concat(
	[finding.step("notional KG", "the highest at which SOLAS 90 is met", kg, "m") | kg := input.a_amax.notional_kg],
	[finding.step(reading.name, formula, reading.ratio, "") |
		some reading in input.a_amax.readings
		formula := $"{fixed(reading.a, 5)} / {fixed(reading.a_max, 5)}"
	],
)
