# METADATA
# description: The ship's trade.
package lib.service

given := input.submission.service

international if given.voyage in {"international", "short-international"}

domestic if given.voyage == "domestic"

# Territories that have a code of their own but belong to a Member State within the Union.
territories := {"AX": "FI", "GF": "FR", "GP": "FR", "MF": "FR", "MQ": "FR", "RE": "FR", "YT": "FR"}

state(code) := object.get(territories, code, code)

regular_ports contains state(code) if some code in given.regular_service

single_voyage_ports contains state(code) if some code in given.single_voyage

names(states) := concat(", ", sort(states))

# The heights stated for the route. Directive 2003/25/EC, article 5(2): the highest counts.
route_heights contains given.significant_wave_height

route_heights contains area.significant_wave_height if some area in given.sea_areas

# A seasonal height replaces the yearly one only once the States on the route have agreed it.
route_wave_height := given.season.significant_wave_height if {
	given.season.agreement
	is_number(given.season.significant_wave_height)
} else := max(route_heights)

# The calculation must also bear out whatever height the certificate allows.
wave_height := max([route_wave_height, object.get(input.submission, ["certificate", "significant_wave_height"], 0)])
