# METADATA
# title: Criterion of service
# description: >-
#   The numeral Cs rises with the share of the hull that machinery and passengers take. The passengers' share is
#   that of their spaces under the margin line, or 0.056 L cubic metres for each of them if that is more.
# custom:
#   id: solas90/6.3
#   citation: SOLAS II-1/6.3
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The formulas are those of SOLAS 1948, whose constants meet every breakpoint of the 1974 text.
#   - >-
#     Without the volume of the passenger spaces above the modelled hull, P1 is K·N.
#   - >-
#     Unless the fuel bunkers are listed, every tank outside the machinery space that stands clear of the bottom
#     counts as one.
package solas90.criterion

import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas90.scope

per_passenger := 0.056

k := per_passenger * input.particulars.waterline_length

volumes := {
	"M": sum([p.volume | some p in input.subdivision.portions; p.name == "machinery"]) + input.subdivision.bunker_volume,
	"P": sum([p.accommodation | some p in input.subdivision.portions]),
	"V": sum([p.volume | some p in input.subdivision.portions]),
}

# From 2009 the bilge pump numeral takes the same formulas, with the bulkhead deck for the margin line.
modelled_above := volume if {
	volume := input.subdivision.accommodation_above
} else := input.arrangement.volumes.accommodation_above

above := input.submission.subdivision.passenger_volume_above + modelled_above

# METADATA
# description: P1 for the product K·N and the passenger spaces p under the limit line (6.3.2).
p1(kn, p) := max([p + above, (2 * kn) / 3]) if {
	kn > p + above
} else := kn

# METADATA
# description: Formulas 3 and 4, for volumes M, P and V.
numeral(v, kn) := (72 * (v.M + (2 * p1(kn, v.P)))) / ((v.V + p1(kn, v.P)) - v.P) if {
	p1(kn, v.P) > v.P
} else := (72 * (v.M + (2 * v.P))) / v.V

kn := k * ship.given.passengers

value := numeral(volumes, kn)

named := quantity.new("criterion_numeral", "criterion numeral Cs", "")

exempt := scope.not_passenger

findings := [finding.computed({}, named, value, $"for {ship.given.passengers} passengers")] if {
	is_number(value)
} else := [finding.of(finding.missing("ship.passengers", "the criterion of service cannot be found"), named)]

steps := [
	finding.step("M", "the machinery space and the fuel bunkers outside it", volumes.M, "m³"),
	finding.step("P", "passenger and crew spaces under the margin line", volumes.P, "m³"),
	finding.step("V", "the hull under the margin line", volumes.V, "m³"),
	finding.at(
		finding.step("P1", $"from K·N = {fixed(k, 3)} × {ship.given.passengers}", p1(kn, volumes.P), "m³"),
		"ship.passengers",
	),
	finding.step("Cs", "72 (M + 2 P1)/(V + P1 − P) if P1 > P, else 72 (M + 2 P)/V", value, ""),
]

workings(_) := steps
