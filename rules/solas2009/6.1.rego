# METADATA
# title: Sufficient subdivision
# description: >-
#   The attained index A must reach the required index R. Each partial index must reach 0.9 R in a passenger ship,
#   and 0.5 R in a cargo ship.
# custom:
#   id: solas2009/6.1
#   citation: SOLAS II-1/6.1
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The calculation at each further trim must meet this too.
package solas2009.index

import data.lib.finding
import data.lib.indices
import data.lib.ship
import data.solas2009.calculation
import data.solas2009.required_2009
import data.solas2009.required_2020
import data.solas2009.scope

share := 0.9 if {
	ship.passenger
} else := 0.5

required("solas2009") := required_2009.value

required(method) := required_2020.value if method != "solas2009"

required_or_null(method) := r if {
	r := required(method)
} else := null

# METADATA
# description: The findings of one method, against a required index.
against(method, r) := [indices.not_computed(calculation.absent)] if {
	calculation.absent != []
} else := measured(method, r) if {
	indices.results[method]
}

measured(method, r) := array.concat(indices.attained(method, r), indices.partials(method, share * r))

of(method) := against(method, required(method)) if {
	is_number(required(method))
} else := [finding.of(required_2009.unknown, indices.attained_index)] if {
	not required(method)
}

exempt := scope.no_damage_rules

findings := of(calculation.own_method)

workings(_) := array.concat(
	indices.steps(calculation.own_method),
	[finding.step("R", $"regulation 6.2; each partial index needs {share} R", r, "") |
		r := required(calculation.own_method)
	],
)
