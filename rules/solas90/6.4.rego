# METADATA
# title: Factor of subdivision
# description: >-
#   Abaft the forepeak the factor falls with length and with the criterion of service, from curve A for cargo
#   carriers to curve B for passenger carriers. It is 1 under 79 m, and for few passengers.
# custom:
#   id: solas90/6.4
#   citation: SOLAS II-1/6.2.3 and 6.4
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The divisor 650 of 6.4.5 is not confirmed against the official text.
package solas90.ordinary_factor

import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas90.criterion
import data.solas90.scope

length := input.particulars.waterline_length

long := 131

short := 79

cargo_numeral := 23

passenger_numeral := 123

a := (58.2 / (length - 60)) + 0.18

b := (30.3 / (length - 42)) + 0.18

# METADATA
# description: Runs straight from one factor at a numeral to another at 123, and holds them beyond.
between(cs, from_numeral, from_factor, to_factor) := to_factor if {
	cs >= passenger_numeral
} else := from_factor if {
	cs <= from_numeral
} else := from_factor - (((from_factor - to_factor) * (cs - from_numeral)) / (passenger_numeral - from_numeral))

# 6.4.1: from a numeral of 45, a factor over 0.50 and up to 0.65 becomes 0.50.
for_long_ship(cs) := 0.5 if {
	meets(cs, 45)
	between(cs, cargo_numeral, a, b) > 0.5
	meets(0.65, between(cs, cargo_numeral, a, b))
} else := between(cs, cargo_numeral, a, b)

few_passengers if meets(min([(length * length) / 650, 50]), ship.given.passengers)

result := [1, "6.4.5, for so few passengers"] if {
	few_passengers
} else := [1, $"6.4.4, under {short} m"] if {
	not meets(length, short)
} else := [for_long_ship(criterion.value), "6.4.1"] if {
	meets(length, long)
} else := [between(criterion.value, (3574 - (25 * length)) / 13, 1, b), "6.4.3"] if {
	not meets(length, long)
}

value := result[0]

named := quantity.new("factor_of_subdivision", "factor of subdivision", "")

unconfirmed if few_passengers

exempt := scope.not_passenger

findings := [finding.computed({}, named, value, $"by {result[1]}")] if {
	is_number(value)
} else := [finding.not_applicable("it needs the criterion of service: see 6.3")]

workings(_) := array.concat(criterion.steps, [
	finding.step("L", "the length of the subdivision waterline", length, "m"),
	finding.step("F", $"{result[1]}; A = 58.2/(L − 60) + 0.18, B = 30.3/(L − 42) + 0.18", value, ""),
])
