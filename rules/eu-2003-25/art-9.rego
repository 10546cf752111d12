# METADATA
# title: Seasonal and short-time service
# description: >-
#   Extra ships on a year-round route need one month's notice, and a seasonal service of up to six months three
#   months' notice. The States on the route may agree a lower wave height for the season.
# custom:
#   id: eu-2003-25/art-9
#   clause: Art. 9
#   citation: Directive 2003/25/EC, article 9, and Annex I, paragraph 3.1
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     A seasonal wave height is used only when the submission gives the agreement on it.
package eu_2003_25.season

import data.lib.finding
import data.lib.quantity
import data.lib.service

longest_in_months := 6

season := service.given.season

notice_in_months := 1 if {
	season.extra_ship
} else := 3

exempt := "the ship trades all year" if not season

# The season is laid on common years; one that ends before it starts runs over New Year.
first := $"2001-{replace(season.from, "02-29", "02-28")}"

last := $"2001-{season.to}" if {
	season.to >= season.from
} else := $"2002-{season.to}"

length := finding.pass($"the season from {season.from} to {season.to} is at most {longest_in_months} months") if {
	last < add_months(first, longest_in_months)
} else := finding.fail($"the season from {season.from} to {season.to} is longer than {longest_in_months} months")

notice := finding.pass($"notified on {season.notified}, {notice_in_months} months or more ahead") if {
	add_months(season.notified, notice_in_months) <= season.starts
} else := finding.fail($"notified on {season.notified}, under {notice_in_months} months before {season.starts}") if {
	add_months(season.notified, notice_in_months) > season.starts
} else := finding.missing("service.season.notified and starts", "the notice to the port States is not given")

agreed := finding.pass($"the seasonal wave height is agreed in {season.agreement}") if {
	season.agreement
} else := finding.missing("service.season.agreement", "the seasonal wave height is not used until it is agreed")

matters["notice"] := notice

matters["season_length"] := length if not season.extra_ship

matters["seasonal_wave_height"] := agreed if is_number(season.significant_wave_height)

findings := [finding.at(finding.of(found, quantity.matter(name)), "service.season") | some name, found in matters]
