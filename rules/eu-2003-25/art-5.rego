# METADATA
# title: Wave height of a route
# description: >-
#   The States publish their sea areas with the significant wave height of each. A route through several takes the
#   highest.
# custom:
#   id: eu-2003-25/art-5
#   clause: Art. 5
#   citation: Directive 2003/25/EC, articles 4 and 5, and Annex I, paragraph 3
#   from: "2003-05-17"
#   basis: read
package eu_2003_25.route

import data.eu_2003_25.options
import data.lib.finding
import data.lib.quantity
import data.lib.service
import data.stockholm.sea_area

exempt := reason if {
	not options.sheltered
	reason := options.annex_i_exemption
} else := sea_area.exempt

dormant := options.section_a_dormant

highest := max([area.significant_wave_height | some area in service.given.sea_areas])

stated := object.get(service.given, "significant_wave_height", highest)

# In sheltered waters Annex I is not applied, so the evidence for the wave height is asked for here.
findings := sea_area.findings if {
	options.sheltered
} else := [finding.at(require.at_least({}, quantity.wave_height, stated, highest), field)] if {
	is_number(highest)
	field := "service.significant_wave_height"
} else := [finding.not_applicable("no sea areas are listed: see Annex I, paragraph 1.3.4")]
