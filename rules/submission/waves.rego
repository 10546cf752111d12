# METADATA
# title: Wave heights against the route
# description: >-
#   A wave height must be possible on the route, in the season and in the class of sea area that the submission
#   gives.
# custom:
#   id: submission/waves
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The maps of sea areas are not held. Only crossings of open sea have a floor, which is our own and lies well
#     under their waves: 2.5 m for the North Sea, the Bay of Biscay and the North Atlantic, and 2.0 m for the
#     southern North Sea.
#   - >-
#     A season that includes 15 January is not calmer than the year.
package submission.waves

import data.lib.mismatch
import data.lib.service
import data.lib.ship

crossings := [
	{"least": 2.5, "between": [{"GB", "IE"}, {"DE", "DK", "ES", "NO", "PT", "SE"}]},
	{"least": 2.5, "between": [{"IE"}, {"FR"}]},
	{"least": 2.5, "between": [{"FO", "IS"}, {"DE", "DK", "GB", "NO"}]},
	{"least": 2, "between": [{"GB"}, {"NL"}]},
]

floors contains [crossing.least, $"{from} and {to}"] if {
	some crossing in crossings
	some from in (crossing.between[0] & service.regular_ports)
	some to in (crossing.between[1] & service.regular_ports)
}

yearly := max(service.route_heights)

field := "service.significant_wave_height" if {
	service.given.significant_wave_height == yearly
} else := "service.sea_areas"

midwinter := "01-15"

wintry(season) if {
	season.from <= midwinter
	season.to >= midwinter
}

# A season that runs over the new year.
wintry(season) if {
	season.from > season.to
	true in {season.from <= midwinter, season.to >= midwinter}
}

# Directive 2009/45/EC, article 4.
class_heights := {"C": 2.5, "D": 1.5}

# The certificate may name a greater height, and the calculation then uses that.
findings contains object.union(mismatch.of(field, evidence), {"unconfirmed": true}) if {
	ship.ro_ro_passenger
	[least, states] := max(floors)
	max([yearly, service.wave_height]) < least
	evidence := $"gives {yearly} m, but the open sea between {states} has waves of more than {least} m"
}

findings contains mismatch.of("service.season.significant_wave_height", evidence) if {
	ship.ro_ro_passenger
	wintry(service.given.season)
	service.wave_height < yearly
	evidence := $"is under the {yearly} m of the whole year, but the season includes midwinter"
}

findings contains mismatch.of("service.class", evidence) if {
	most := class_heights[service.given.class]
	service.route_wave_height > most
	evidence := $"is {service.given.class}, for waves up to {most} m, but the route has {service.route_wave_height} m"
}

exempt := "nothing belies a wave height" if count(findings) == 0
