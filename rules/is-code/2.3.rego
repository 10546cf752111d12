# METADATA
# title: Severe wind and rolling
# description: >-
#   Under a steady wind of 504 Pa the ship may heel at most 16°, and 80 % of the angle at which the deck edge goes
#   under. Rolled to windward from there and struck by a gust of 1.5 times the lever, it must have as much area to
#   resist as the gust gives it.
# custom:
#   id: is-code/2.3
#   citation: "2008 IS Code, Part A, 2.3"
#   from: "2010-07-01"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The limit on the steady heel and the bounds of the two areas are not confirmed against the official text.
#   - >-
#     The deck edge is that of the bulkhead deck. KG includes the free-surface correction.
#   - >-
#     The tables are used beyond the hull forms that they were drawn from, with their end values.
package is_code.weather

import data.is_code.curves
import data.lib.finding
import data.lib.quantity

pressure := 504

gust_factor := 1.5

most_heel := 16

deck_edge_share := 0.8

steady_heel := quantity.new("steady_heel", "heel in a steady wind", "deg")

area_b := quantity.new("area_b", "area b", "m·rad")

limit(curve) := min([most_heel, deck_edge_share * curve.deck_edge_angle]) if {
	is_number(curve.deck_edge_angle)
} else := most_heel

energy(curve) := finding.noting(found, $"the limit is area a, for a roll of {fixed(roll.angle, 1)}°") if {
	roll := curve.weather.roll
	found := require.at_least(curve.subject, area_b, roll.area_b, roll.area_a)
} else := object.union(finding.fail("the ship has no stable position to roll from"), {
	"subject": curve.subject,
	"quantity": area_b,
})

judged := [found |
	some curve in input.intact
	some found in [curves.heeled(curve, steady_heel, curve.weather.steady, limit(curve)), energy(curve)]
]

findings := curves.each(judged, 2) if {
	input.submission.wind_profile
} else := [finding.missing("wind_profile", "the weather criterion needs the ship's silhouette")] if {
	not input.submission.wind_profile
}

workings(subject) := curves.steps(subject)
