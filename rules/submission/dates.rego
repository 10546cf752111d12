# METADATA
# title: Dates against one another
# description: >-
#   An early date takes a ship out of later rules, so the dates must be those of one building and one life. A
#   mismatch is raised where a rule began between the stated date and the one that the others imply.
# custom:
#   id: submission/dates
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A ship is delivered between 3 and 72 months after its keel is laid, and is contracted between 72 months before
#     that day and 24 months after it. These bounds are our own.
package submission.dates

import data.lib.mismatch
import data.lib.ship
import data.plan.instruments
import data.solas2009.scope as solas2009
import data.submission.bearing

given := ship.given

# In months.
longest_wait := 72

latest_contract := 24

# The days on which rules began. Most of them reach only ships built from then on.
first_days contains span.from if some span in data.catalogue

first_days contains dates.keel if some dates in solas2009.editions

implied_keels contains [add_months(given.delivered, 0 - longest_wait), $"delivered on {given.delivered}"]

implied_keels contains [day, $"contracted on {given.contract_signed}"] if {
	day := add_months(given.contract_signed, 0 - latest_contract)
}

findings contains mismatch.of("ship.keel_laid", evidence) if {
	bearing.arrangement
	[implied, event] := max(implied_keels)
	day := min({first | some first in first_days; first > ship.constructed; first <= min([implied, input.as_of])})
	evidence := $"is {given.keel_laid}, but a ship {event} was hardly built before the rules of {day}"
}

findings contains mismatch.of("ship.delivered", evidence) if {
	"solas2009" in instruments.running
	some dates in solas2009.in_force
	dates.name > solas2009.edition
	given.delivered < dates.delivery
	add_months(given.keel_laid, 3) > dates.delivery
	evidence := $"is {given.delivered}, too soon after the keel; from {dates.delivery} the {dates.name} edition applies"
}

findings contains mismatch.of("ship.contract_signed", evidence) if {
	"solas2009" in instruments.running
	add_months(given.contract_signed, longest_wait) < given.keel_laid
	newest := max([dates.name | some dates in solas2009.in_force; given.keel_laid >= dates.keel])
	newest > solas2009.edition
	evidence := $"is {given.contract_signed}, too long before the keel, which would bring in the {newest} edition"
}

findings contains mismatch.of(field, $"is {day}, before the keel was laid") if {
	ship.ro_ro_passenger
	some path in [["ship", "solas90_since"], ["service", "eu_service_since"]]
	day := input.submission[path[0]][path[1]]
	day < given.keel_laid
	field := concat(".", path)
}

exempt := "the dates fit one another" if count(findings) == 0
