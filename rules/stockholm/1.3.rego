# METADATA
# title: Reduction for wave height
# description: >-
#   In a restricted area the water height falls with the significant wave height: in full at 4.0 m or more, none
#   at 1.5 m or less, and linear between.
# custom:
#   id: stockholm/1.3
#   citation: Stockholm Agreement, annex 2, paragraph 1.3
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     The calculation uses the highest of the heights stated for the service, its sea areas and its certificate.
package stockholm.wave_height

import data.lib.finding
import data.lib.quantity
import data.lib.service
import data.stockholm.scope
import data.stockholm.water_on_deck

calm := 1.5

unrestricted := 4

in_use := service.wave_height if {
	is_number(service.wave_height)
} else := unrestricted

height_for(hs) := water_on_deck.full_height * max([0, min([1, (hs - calm) / (unrestricted - calm)])])

exempt := $"no wave height under {unrestricted} m is claimed" if in_use >= unrestricted

findings := [finding.at(finding.noting(found, note), "service.significant_wave_height")] if {
	examined := input.damage.plan.water_on_deck.significant_wave_height
	found := require.at_least({}, quantity.wave_height, examined, service.route_wave_height)
	note := $"the water on deck is up to {fixed(height_for(examined), 3)} m high"
}

workings(_) := [
	finding.given("significant wave height hs", "service.significant_wave_height", in_use, "m"),
	finding.step(
		"greatest water height",
		$"{water_on_deck.full_height} × clamp(({in_use} − {calm}) / ({unrestricted} − {calm}), 0, 1)",
		height_for(in_use), "m",
	),
]

dormant := scope.exempted
