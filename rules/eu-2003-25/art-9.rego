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

given := service.given.season

notice_in_months := 1 if {
	given.extra_ship
} else := 3

notice_period := "a month" if {
	notice_in_months == 1
} else := $"{notice_in_months} months"

exempt := "the ship trades all year" if not given

# The season is laid on common years; one that ends before it starts runs over New Year.
first := $"2001-{replace(given.from, "02-29", "02-28")}" if given

last := $"2001-{given.to}" if {
	given.to >= given.from
} else := $"2002-{given.to}"

length := finding.pass($"the season from {given.from} to {given.to} is at most {longest_in_months} months") if {
	last < add_months(first, longest_in_months)
} else := finding.fail($"the season from {given.from} to {given.to} is longer than {longest_in_months} months")

notice := finding.pass($"notified on {given.notified}, at least {notice_period} ahead") if {
	add_months(given.notified, notice_in_months) <= given.starts
} else := finding.fail($"notified on {given.notified}, under {notice_period} before {given.starts}") if {
	add_months(given.notified, notice_in_months) > given.starts
} else := finding.missing("service.season.notified and starts", "the notice to the port States is not given")

agreed := finding.pass($"the seasonal wave height is agreed in {given.agreement}") if {
	given.agreement
} else := finding.missing("service.season.agreement", "the seasonal wave height is not used until it is agreed")

matters["notice"] := notice

matters["season_length"] := length if not given.extra_ship

matters["seasonal_wave_height"] := agreed if is_number(given.significant_wave_height)

findings := [finding.at(finding.of(found, quantity.matter(name)), "service.season") | some name, found in matters]
