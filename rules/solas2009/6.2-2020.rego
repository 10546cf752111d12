# METADATA
# title: Required index
# description: >-
#   For a passenger ship R grows with the persons on board alone, from 0.722 for fewer than 400. For a cargo ship
#   it is as in 2009.
# custom:
#   id: solas2009/6.2@2020
#   citation: SOLAS II-1/6.2 (MSC.421(98))
#   from: "2020-01-01"
#   editions: ["2020", "2024"]
#   basis: read
package solas2009.required_2020

import data.lib.finding
import data.lib.indices
import data.lib.ship
import data.solas2009.required_2009
import data.solas2009.scope

# METADATA
# description: The curve for 1351 to 6000 persons, which Directive (EU) 2023/946 carries further down.
logarithmic(n) := (0.0369 * ln(n + 89.048)) + 0.579

for_persons(n) := 0.722 if {
	n < 400
} else := (n / 7580) + 0.66923 if {
	n <= 1350
} else := logarithmic(n) if {
	n <= 6000
} else := 1 - ((852.5 + (0.03875 * n)) / (n + 5000))

value := required_2009.cargo if not ship.passenger

value := for_persons(ship.persons) if ship.passenger

basis := $"for {ship.persons} persons" if {
	ship.passenger
} else := $"for Ls = {fixed(required_2009.ls, 2)} m"

exempt := scope.no_damage_rules

findings := [finding.computed({}, indices.required_index, value, basis)] if {
	is_number(value)
} else := [finding.not_applicable("a fact is missing: see 6.1")]

workings(_) := [finding.step("R", $"6.2, {basis}", value, "")]
