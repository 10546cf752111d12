# METADATA
# title: Sea area and source of the wave height
# description: >-
#   A reduction needs a defined area whose significant wave height is exceeded at most 10 % of the time, to the
#   Administration's satisfaction.
# custom:
#   id: stockholm/1.3.4
#   citation: Stockholm Agreement, annex 2, paragraph 1.3.4
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     A named area with the map or list that gives its height is taken as that evidence.
package stockholm.sea_area

import data.lib.finding
import data.lib.quantity
import data.lib.service
import data.stockholm.scope
import data.stockholm.wave_height

judge(i, area) := finding.at(finding.pass(message), $"service.sea_areas[{i}]") if {
	source := area.source
	message := $"{area.significant_wave_height} m, from {source}"
} else := finding.missing($"service.sea_areas[{i}].source", "the source of the wave height is not given")

exempt := wave_height.exempt

findings := finding.or_else(
	[finding.about(judge(i, area), area.name, quantity.matter("sea_area")) | some i, area in service.given.sea_areas],
	finding.missing("service.sea_areas", "the wave height is not tied to a sea area and its source"),
)

dormant := scope.exempted
